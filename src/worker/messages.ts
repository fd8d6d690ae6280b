// What a page and its worker say to each other. The key `shaolin` tells ours from the user's own.
import { messageOf } from '../core/errors.js';
import type { Packed } from './packing.js';

export interface RunRequest {
  shaolin: 'run';
  id: number;
  kwargs: Packed;
  changed: string[];
  /** Where the worker keeps this caller's data, which comes only when it is new. */
  slot: number;
  data?: Packed;
  transfers: boolean;
}

export type ToWorker =
  | RunRequest
  | { shaolin: 'abort'; id: number }
  /** Calls the function that a `download` was given. */
  | { shaolin: 'content'; id: number; key: number }
  | { shaolin: 'forget-content'; key: number }
  | { shaolin: 'forget-data'; slot: number };

export interface SentError {
  name: string;
  message: string;
  stack?: string;
}

export type Answer =
  | { shaolin: 'result'; id: number; result: Packed }
  | { shaolin: 'error'; id: number; error: SentError }
  /** The function used an array that an earlier result had taken from it. */
  | { shaolin: 'emptied'; id: number };

export type Notice =
  | { shaolin: 'progress'; id: number; fraction: number }
  /** The function has read its signal, and can hear of an abort. */
  | { shaolin: 'signal'; id: number };

export type FromWorker =
  | Answer
  | Notice
  | { shaolin: 'ready' }
  | { shaolin: 'not-loaded'; error: SentError }
  | { shaolin: 'closed' };

/** How Chromium, Firefox and WebKit say that an import names a package and not a URL. */
export const UNRESOLVED_IMPORT = /module specifier|bare specifier|Module name/;

/** Not as an `Error`, whose stack and name some browsers do not copy. */
export function sentError(error: unknown): SentError {
  const { name = 'Error', stack } = Object(error) as Partial<Error>;
  return { name: String(name), message: messageOf(error), stack: stack && String(stack) };
}

export const receivedError = ({ name, message, stack }: SentError): Error =>
  Object.assign(new Error(message), { name }, stack && { stack });

/** For the worker's side. */
export const tellPage = (message: FromWorker, transfer: Transferable[] = []): void =>
  postMessage(message, { transfer });
