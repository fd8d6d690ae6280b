import '../elements/output/output.js';

export { ShaoParams } from './editor/params.js';
export { param } from './param.js';
export { Parameterized } from './parameterized.js';
export { batchSignals as batch } from '../core/signals.js';

export type { Values, With } from './inference.js';
export type { Declaration } from './declaration.js';
export type { Parameter } from './parameter.js';
export type { ParameterChange } from './watch.js';
