import './plot.js';

export { plot } from './result.js';

export type { PlotOptions, PlotSelection, PlotSeries } from './options.js';
export type { ShaoPlot } from './plot.js';
