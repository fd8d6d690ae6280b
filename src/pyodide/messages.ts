// What the page and the worker say to each other. The worker takes one request at a time.
import type { Cell } from '../remote/program.js';

/** The steps of a start, in order. */
export type Step = 'pyodide' | 'packages' | 'script';

/** Its URLs are absolute, since the worker may have another base than the page. */
export type Task =
  | { type: 'pyodide'; folder: string }
  | { type: 'packages'; names: string[] }
  | { type: 'script'; cells: Cell[] }
  | { type: 'call'; name: string; kwargs: string; buffers: ArrayBuffer[] };

export type ToWorker = (Task | { type: 'interrupt' }) & { id: number };

/** The type and the content of a message, as Jupyter's protocol has them. */
export type Output = [type: string, content: unknown];

export interface Answer {
  /** Why the task failed. */
  error?: string;
  /** Memory that both sides share, where a browser allows that. It takes the id of a call to interrupt. */
  interrupts?: Int32Array;
  /** A call's `{ value }` or `{ error }`, as JSON. */
  reply?: string;
  buffers?: Uint8Array[];
  outputs?: Output[];
}

export type FromWorker =
  | ({ type: 'answer'; id: number } & Answer)
  | { type: 'progress'; fraction: number }
  | { type: 'died'; reason: string };
