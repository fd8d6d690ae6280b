import type { Member } from '../../elements/base/member.js';
import { sharedValue, takesFiles } from '../protocol.js';
import type { Model } from './model.js';

// An answer can be lost with a socket, and nothing would be sent again.
const ASK_AGAIN = 5000;

type Address = [board: string, place: number];

/**
 * Sends the user's changes to Python, one message at a time. Those made meanwhile wait and
 * replace each other, so that a drag over a slow function never queues.
 */
export class Outbox {
  readonly #model: Model;
  readonly #id = Math.random().toString(36).slice(2);
  #waiting = new Map<Member, Address>();
  readonly #runs = new Set<string>();
  #inFlight?: ReadonlyMap<Member, Address>;
  #serial = 0;
  #timer?: ReturnType<typeof setInterval>;

  constructor(model: Model, signal: AbortSignal) {
    this.#model = model;
    signal.addEventListener('abort', () => clearInterval(this.#timer));
  }

  /** Whether Python has yet to answer something. */
  get isBusy(): boolean {
    return !!this.#inFlight || this.#hasWaiting;
  }

  /** Whether the user has set this member since Python's values were made. */
  holds(member: Member): boolean {
    return this.#waiting.has(member) || !!this.#inFlight?.has(member);
  }

  changed(member: Member, address: Address): void {
    this.#waiting.set(member, address);
    queueMicrotask(() => void this.#send());
  }

  run(board: string): void {
    this.#runs.add(board);
    queueMicrotask(() => void this.#send());
  }

  /** Call when the traits have changed. Tells whether they answer the message in flight. */
  takeAnswer(): boolean {
    if (!this.#inFlight || this.#model.get('_done')[this.#id] !== this.#serial) return false;
    clearInterval(this.#timer);
    this.#inFlight = undefined;
    void this.#send();
    return true;
  }

  get #hasWaiting(): boolean {
    return this.#waiting.size + this.#runs.size > 0;
  }

  async #send(): Promise<void> {
    if (this.#inFlight || !this.#hasWaiting) return;
    const changed = [...(this.#inFlight = this.#waiting)];
    this.#waiting = new Map();
    const runs = [...this.#runs];
    this.#runs.clear();
    const edits = changed.map(([member, address]) => [
      ...address,
      sharedValue(member),
      takesFiles(member),
    ]);
    const files = changed.flatMap(([member]) =>
      takesFiles(member) ? (member.value as File[]) : [],
    );
    const header = { type: 'edit', view: this.#id, serial: ++this.#serial };
    const read = (file: File): Promise<ArrayBuffer> => file.arrayBuffer();
    try {
      this.#model.send({ ...header, edits, runs }, undefined, await Promise.all(files.map(read)));
    } finally {
      this.#timer = setInterval(
        () => this.#model.send({ ...header, edits: [], runs: [] }),
        ASK_AGAIN,
      );
    }
  }
}
