import '../dist/cdn/shaolin.js';
import '../dist/cdn/pyodide.js';

// It waits for the weather. A dashboard with no `func` meanwhile would show its values instead.
const catchment = import('./lib/catchment.js');

// `valueOnly` gives what Python returns as plain data, for this page to draw.
const fit = document.querySelector('shao-python').func('fit', { valueOnly: true });

document.querySelector('shao-dashboard').func = async ({ reference, ...values }, context) => {
  const { demand, rain, showFit } = await catchment;
  const { score, flow, reference_flow } = await fit({ ...values, rain, demand }, context);
  return showFit({ ...values, score, flow, referenceFlow: reference && reference_flow });
};
