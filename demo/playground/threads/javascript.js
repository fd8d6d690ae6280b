// Bundled as dist/playground/javascript.js: the worker's module as text, for the sandbox.
export { default as thread } from './javascript-thread.js?worker';
