export { ShaoKernel } from './kernel.js';
export type { KernelFunction, KernelFunctionOptions } from '../remote/element.js';
export type { KernelStatus } from '../remote/status.js';
