// Bundled as dist/playground/python.js: the worker's module and its script as text, for the sandbox.
export { default as thread } from '../../../src/pyodide/thread.js?worker';
export { default as script } from './playground.py';
