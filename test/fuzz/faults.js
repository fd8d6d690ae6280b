// Runs in the browser: gathers what has gone wrong with the input that is being tried.

// What the engine says of a fault in our code, even when one of our own errors passes it on.
const ENGINE_ERROR =
  /Cannot (read|convert|set|destructure)|is not (a function|iterable|defined)|call stack|Invalid (array|string|time)|argument must be|Failed to (execute|set)/;

// A row of `controls` passes on what its object throws, as an array does for a length of 0.5.
const REFUSED_LENGTH = /\.length: Failed to set the 'length' property on 'Array'/;

export const faults = [];

export const expect = (holds, fault) => holds || faults.push(fault);

/** Call with an error that refused the input. It must be one of the library's own. */
export function refused(error) {
  if (!(error instanceof Error) || ENGINE_ERROR.test(error.message)) throw error;
  return false;
}

export const nextTask = () => scheduler.postTask(() => {});

addEventListener('error', ({ message }) => faults.push(message));
addEventListener('unhandledrejection', ({ reason }) => faults.push(String(reason)));
addEventListener('shao-error', (event) => {
  event.preventDefault();
  const { message } = event.detail;
  expect(!ENGINE_ERROR.test(message) || REFUSED_LENGTH.test(message), message);
});
console.warn = () => {};
