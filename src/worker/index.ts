// Both a page and a worker import this entry, so nothing that it imports may need a DOM to load.
export { outputs } from '../core/outputs.js';
export { download } from '../interact/download.js';
export { markdown } from '../interact/markdown.js';
export { plot } from '../plot/result.js';
export { expose } from './expose.js';
export { inWorker } from './in-worker.js';

export type { WorkerContext } from './responder.js';
export type { WorkerFunction, WorkerOptions } from './in-worker.js';
