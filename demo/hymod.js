import { markdown } from '../dist/cdn/shaolin.js';
import { plot } from '../dist/cdn/plot.js';
import { evaporationDemand, hymod, metrics } from './lib/hydrology.js';
import { days } from './lib/weather.js';

const SEATTLE_LATITUDE = 47.6;
const rain = days.map((day) => day.precipitation);
const demand = days.map((day) => evaporationDemand(day, SEATTLE_LATITUDE));

// The first year only fills the empty stores.
const afterWarmUp = (series) => series.slice(366);
const simulate = (parameters) => afterWarmUp(hymod(parameters, rain, demand).flow);
const dates = afterWarmUp(days).map((day) => day.date);

// Synthetic: no river was gauged. It is the model's own flow, so a perfect fit exists.
const referenceFlow = simulate({ cmax: 350, b: 0.8, alpha: 0.65, kq: 0.55, ks: 0.03, n: 3 });

const MEANINGS = {
  RMSE: 'Root mean square error, in mm a day. 0 is a perfect fit.',
  NSE: 'Nash–Sutcliffe efficiency. 1 is a perfect fit, and 0 is no better than the mean.',
  ROCE: 'Runoff coefficient error: the error in the share of the rain that runs off. 0 is best.',
};

// The dashboard calls this with the value of each widget, by name, whenever one changes.
document.querySelector('shao-dashboard').func = ({ metric, reference, ...parameters }) => {
  const flow = simulate(parameters);
  const score = metrics[metric](flow, referenceFlow, afterWarmUp(rain));
  return [
    markdown(`## ${metric} ${score.toFixed(3)}\n${MEANINGS[metric]}`),
    plot({
      x: dates,
      yLabel: 'Flow (mm a day)',
      yRange: [0, null],
      height: 380,
      series: [
        { label: 'Simulated', y: flow },
        reference && { label: 'Reference (synthetic)', y: referenceFlow },
      ],
    }),
  ];
};
