import { inWorker } from '../../../dist/worker/index.js';

export const entry = new URL('../../../dist/worker/index.js', import.meta.url).href;

const made = [];
afterEach(() => made.splice(0).forEach((run) => run.close()));

export const moduleUrl = (source) =>
  URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));

/** As `inWorker`, for a worker that ends with the test. */
export function closing(source, options) {
  made.push(inWorker(source, options));
  return made.at(-1);
}

/** Runs a function's text in a worker, where it has the entry's exports and a `state` of its own. */
export const workerOf = (fn, options) =>
  closing(
    moduleUrl(`import { download, markdown, outputs, plot } from '${entry}';
      const state = { id: Math.random() };
      export default ${fn};`),
    options,
  );

export const failureOf = (promise) =>
  promise.then(
    (value) => Promise.reject(new Error(`It gave ${value}`)),
    (error) => error,
  );

/** The values of the `shao-output` events, as they come. */
export function resultsOf(element) {
  const results = [];
  element.addEventListener('shao-output', ({ detail }) => results.push(detail.value));
  return results;
}
