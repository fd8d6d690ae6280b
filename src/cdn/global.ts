import '../pyodide/index.js';
import '../state/state-manager.js';

export * from '../index.js';
export * from '../controls/index.js';
export * from '../data/index.js';
export * from '../params/index.js';
export * from '../template/index.js';
export { plot } from '../plot/index.js';
export { inWorker } from '../worker/index.js';
