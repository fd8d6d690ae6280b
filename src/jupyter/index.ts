export { ShaoKernel, type KernelFunction, type KernelFunctionOptions } from './kernel.js';
export type { KernelStatus } from '../remote/status.js';
