import { display, type Display } from '../core/display.js';
import { checked, readFigure } from './figure.js';
import type { PlotInput } from './options.js';

/**
 * A result that an output shows as a `<shao-plot>`, or draws in the one that it shows already.
 * Throws if the options cannot be drawn.
 */
export function plot(options: PlotInput): Display {
  const figure = readFigure(options);
  const data = { ...options };
  checked.set(data, figure);
  return display('shao-plot', { data });
}
