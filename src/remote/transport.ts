// What a way of running Python gives to the call queue and the element.
import type { Call, CallListener } from './call-queue.js';
import type { Encoded } from './encode.js';
import type { Reply } from './result.js';
import type { KernelStatus } from './status.js';

export type RemoteCall = Call<Reply>;

/** Keeps the place where the functions run within reach. */
export interface RemoteSession {
  readonly status: Exclude<KernelStatus, 'busy'>;
  /** Why it is disconnected. */
  readonly error?: Error;
  createCall(name: string, args: Encoded, listener: CallListener): RemoteCall;
  /** How long a stale call may run, if not for as long as the element says. */
  staleAfter?(interruptAfter: number): number;
  /** A message without the session's secrets. */
  redact?(text: string): string;
  /** Tries again now, if it is disconnected. */
  retry(): void;
  /** The call in flight fails with `reason`. */
  close(reason: Error): void;
}
