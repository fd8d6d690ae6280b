export { ShaoPython } from './element.js';
export type { KernelFunction, KernelFunctionOptions } from '../remote/element.js';
export type { KernelStatus } from '../remote/status.js';
