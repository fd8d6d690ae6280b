import { sendMouse } from '@web/test-runner-commands';
import '../../../dist/index.js';
import { create, mount, part, pointIn, tick } from '../support/dom.js';

export const range = (length, at = (i) => i) => Array.from({ length }, (_, i) => at(i));

/** y = 2x for x from 0 to 100. */
export const RAMP = { x: range(101), y: range(101, (i) => 2 * i) };

/** Axes on which a test can tell where a value is drawn. */
export const FIXED = { xRange: [0, 10], yRange: [0, 10], color: 'red', size: 4 };

export async function mountPlot(data, properties) {
  const plot = await mount(create('shao-plot', { data, ...properties }));
  await plot.updateComplete;
  return plot;
}

export async function setData(plot, data) {
  plot.data = data;
  await tick();
}

export const RED = '255,0,0';
export const BLUE = '0,0,255';
/** The two ends of the default colour scheme. */
export const VIRIDIS = ['68,1,84', '253,231,37'];

export const area = (plot) => plot.shadowRoot.querySelector('.area');
export const canvas = (plot) => plot.shadowRoot.querySelector('canvas');
export const isZoomed = (plot) => !part(plot, 'reset').hidden;

/** The place on the screen at these shares of the axes. */
export const at = (plot, x, y = 0.5) => pointIn(area(plot), x, 1 - y);

export async function hover(plot, x, y) {
  await sendMouse({ type: 'move', position: at(plot, x, y) });
  await tick();
  return plot.value;
}

export const leave = () => sendMouse({ type: 'move', position: [700, 1] });

/** The entries of the legend that can be seen, such as "x 3". */
export const legend = (plot) =>
  Array.from(part(plot, 'legend').children)
    .filter((entry) => entry.checkVisibility({ visibilityProperty: true }))
    .map((entry) => entry.innerText.replace(/\s+/g, ' ').trim());

function pixelAt(plot, x, y) {
  const [inner, outer] = [area(plot), canvas(plot)].map((box) => box.getBoundingClientRect());
  const left = (inner.left - outer.left + x * inner.width) / outer.width;
  const top = (inner.bottom - outer.top - y * inner.height) / outer.height;
  return canvas(plot)
    .getContext('2d')
    .getImageData(left * canvas(plot).width, top * canvas(plot).height, 1, 1).data;
}

export const alphaAt = (plot, x, y) => pixelAt(plot, x, y)[3];

/** The solid colour that is drawn at these shares of the axes, as 'r,g,b'. The grid is not solid. */
export function colorAt(plot, x, y) {
  const data = pixelAt(plot, x, y);
  return data[3] > 240 ? data.slice(0, 3).join() : undefined;
}

/** For each point on FIXED axes, whether it is red. */
export const redAt = (plot, ...points) =>
  points.map(([x, y]) => colorAt(plot, x / 10, y / 10) === RED);
