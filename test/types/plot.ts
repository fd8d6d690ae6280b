import { plot, type PlotOptions, type PlotSelection } from 'shaolin-elements/plot';

interface Bird {
  mass: number;
  species: string;
}
declare const birds: Bird[];

plot({ data: birds, x: 'species', y: 'mass', size: 'mass', highlight: birds, brush: 'x' });
plot({ z: [[1, null], new Float32Array(2)], colorMap: 'viridis_r' });
// @ts-expect-error -- there is no such scale
plot({ y: [1], yScale: 'sqrt' });

const chart = document.createElement('shao-plot');
chart.selection = { x: [new Date(0), new Date()], y: ['a', true] };
chart.addEventListener('shao-brush', ({ detail }): PlotSelection | null => detail.selection);
// @ts-expect-error -- a selection always has an x
chart.selection = { y: [1, 2] };

// Options can be read back as they could before they took the names of columns.
const options: PlotOptions = chart.data ?? { y: [1, 2], size: 2, yRange: [0, null] };
const top: number = options.yRange?.[1] ?? options.y?.[0] ?? (options.size ?? 1) * 2;
plot({ ...options, yRange: [0, top] });
// @ts-expect-error -- a number is no list and no column
plot({ y: 5 });
// @ts-expect-error -- nor is it on the element
chart.data = { x: 1 };
chart.data = { data: birds, x: 'species', y: 'mass' };
