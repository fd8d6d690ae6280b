import { demand, rain, showFit } from './lib/catchment.js';
import { hymod, metrics } from './lib/hydrology.js';

// The first year only fills the empty stores.
const afterWarmUp = (series) => series.slice(366);
const simulate = (parameters) => afterWarmUp(hymod(parameters, rain, demand).flow);

// Synthetic: no river was gauged. It is the model's own flow, so a perfect fit exists.
const referenceFlow = simulate({ cmax: 350, b: 0.8, alpha: 0.65, kq: 0.55, ks: 0.03, n: 3 });

// The dashboard calls this with the value of each widget, by name, whenever one changes.
document.querySelector('shao-dashboard').func = ({ metric, reference, ...parameters }) => {
  const flow = simulate(parameters);
  const score = metrics[metric](flow, referenceFlow, afterWarmUp(rain));
  return showFit({ metric, score, flow, referenceFlow: reference && referenceFlow });
};
