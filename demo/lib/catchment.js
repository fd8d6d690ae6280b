// What the two HYMOD demos share: the model's inputs, and the way that its results show.
import { markdown } from '../../dist/cdn/shaolin.js';
import { plot } from '../../dist/cdn/plot.js';
import { evaporationDemand } from './hydrology.js';
import { days } from './weather.js';

const SEATTLE_LATITUDE = 47.6;
export const rain = days.map((day) => day.precipitation);
export const demand = days.map((day) => evaporationDemand(day, SEATTLE_LATITUDE));

const MEANINGS = {
  RMSE: 'Root mean square error, in mm a day. 0 is a perfect fit.',
  NSE: 'Nash–Sutcliffe efficiency. 1 is a perfect fit, and 0 is no better than the mean.',
  ROCE: 'Runoff coefficient error: the error in the share of the rain that runs off. 0 is best.',
};

/** The flows are those of the last days. Without `referenceFlow`, only the simulated one is drawn. */
export const showFit = ({ metric, score, flow, referenceFlow }) => [
  markdown(`## ${metric} ${score.toFixed(3)}\n${MEANINGS[metric]}`),
  plot({
    x: days.slice(-flow.length).map((day) => day.date),
    yLabel: 'Flow (mm a day)',
    yRange: [0, null],
    height: 380,
    series: [
      { label: 'Simulated', y: flow },
      referenceFlow && { label: 'Reference (synthetic)', y: referenceFlow },
    ],
  }),
];
