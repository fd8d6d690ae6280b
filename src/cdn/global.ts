import '../state/state-manager.js';

export * from '../index.js';
