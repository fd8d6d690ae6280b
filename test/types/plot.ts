import { plot, type PlotSelection } from 'shaolin-elements/plot';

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
