import '../state/state-manager.js';

export * from '../index.js';
export * from '../template/index.js';
