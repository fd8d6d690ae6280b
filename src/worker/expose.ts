import { refuse } from '../core/errors.js';
import { pageWide } from '../core/page-wide.js';
import { Responder, type ExposedFunction } from './responder.js';

/** Shared, since the module that loads a URL has a copy of this code, and so may the user's. */
export const exposed = (): { responder?: Responder } => pageWide('worker', () => ({}));

/**
 * In a worker's module, makes `fn` the function that `inWorker` calls. It returns `fn`, and does
 * nothing else outside a worker, so a page or a test can import the module too.
 */
export function expose<Func extends ExposedFunction>(fn: Func): Func {
  if (typeof fn !== 'function') refuse(fn, 'a function, which expose needs');
  if (!('WorkerGlobalScope' in globalThis)) return fn;
  const state = exposed();
  if (state.responder) state.responder.func = fn;
  else state.responder = new Responder(fn);
  return fn;
}
