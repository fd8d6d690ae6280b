import { demand, rain, showFit } from './lib/catchment.js';

// `valueOnly` gives what Python returns as plain data, for this page to draw.
const fit = document.querySelector('shao-python').func('fit', { valueOnly: true });

document.querySelector('shao-dashboard').func = async ({ reference, ...values }, context) => {
  const { score, flow, reference_flow } = await fit({ ...values, rain, demand }, context);
  return showFit({ ...values, score, flow, referenceFlow: reference && reference_flow });
};
