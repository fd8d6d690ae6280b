import { messageOf } from '../../core/errors.js';
import type { Member } from '../../elements/base/member.js';
import { sharedValue, takesFiles } from '../protocol.js';
import { listen, type Message, type Model } from './model.js';

// A message or its answer can be lost with a socket, and nothing would be sent again.
const FIRST_REMINDER = 5000;
// A Jupyter server closes a socket that brings it more than 10 MiB at once.
const PART_SIZE = 4 * 2 ** 20;

type Address = [board: string, place: number];

interface Letter {
  content: object;
  part?: Blob;
}

/** An empty file has one part too. */
const partsOf = (whole: File, file: number): Letter[] =>
  Array.from({ length: Math.ceil(whole.size / PART_SIZE) || 1 }, (_, index) => ({
    content: { type: 'part', file },
    part: whole.slice(index * PART_SIZE, (index + 1) * PART_SIZE),
  }));

/**
 * Sends the user's changes to Python, one message at a time. Those made meanwhile wait and
 * replace each other, so that a drag over a slow function never queues.
 */
export class Outbox {
  readonly #model: Model;
  readonly #onCutOff: () => void;
  readonly #id = Math.random().toString(36).slice(2);
  #waiting = new Map<Member, Address>();
  readonly #runs = new Set<string>();
  #inFlight?: ReadonlyMap<Member, Address>;
  /** What is left to send of the changes in flight. The first awaits its answer. */
  #letters: Letter[] = [];
  #serial = 0;
  #timer?: ReturnType<typeof setTimeout>;

  /** `onCutOff` hears that a change cannot be sent, because the kernel has ended. */
  constructor(model: Model, signal: AbortSignal, onCutOff: () => void) {
    this.#model = model;
    this.#onCutOff = onCutOff;
    listen(model, 'msg:custom', (message) => this.#hear(message), signal);
    signal.addEventListener('abort', () => clearTimeout(this.#timer));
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
    queueMicrotask(() => this.#sendWaiting());
  }

  run(board: string): void {
    this.#runs.add(board);
    queueMicrotask(() => this.#sendWaiting());
  }

  /** Call when the traits have changed. Tells whether they answer the changes in flight. */
  takeAnswer(): boolean {
    if (!this.#inFlight || this.#model.get('_done')[this.#id] !== this.#serial) return false;
    clearTimeout(this.#timer);
    this.#letters.shift();
    if (this.#letters.length) {
      void this.#post();
      return false;
    }
    this.#inFlight = undefined;
    this.#sendWaiting();
    return true;
  }

  get #hasWaiting(): boolean {
    return this.#waiting.size + this.#runs.size > 0;
  }

  #hear(message: Message): void {
    const isOurs = message.type === 'lost' && message.view === this.#id;
    if (isOurs && message.serial === this.#serial && this.#inFlight) void this.#post();
  }

  #sendWaiting(): void {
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
    this.#letters = [...files.flatMap(partsOf), { content: { type: 'edit', edits, runs } }];
    void this.#post();
  }

  async #post(): Promise<void> {
    clearTimeout(this.#timer);
    const header = { view: this.#id, serial: ++this.#serial };
    let buffers: ArrayBuffer[] = [];
    try {
      const { part } = this.#letters[0]!;
      if (part) buffers = [await part.arrayBuffer()];
    } catch (error) {
      // The file has changed or gone since it was chosen.
      const problem = `The file cannot be read. ${messageOf(error)}`;
      this.#letters = [{ content: { type: 'edit', edits: [], runs: [], problem } }];
    }
    this.#remind(header, FIRST_REMINDER);
    this.#send({ ...this.#letters[0]!.content, ...header }, buffers);
  }

  #send(content: object, buffers?: ArrayBuffer[]): void {
    try {
      this.#model.send(content, undefined, buffers);
    } catch {
      // Jupyter holds messages while it reconnects, and throws only once the kernel has ended.
      clearTimeout(this.#timer);
      this.#inFlight = undefined;
      this.#waiting.clear();
      this.#runs.clear();
      this.#onCutOff();
    }
  }

  /** Ever less often, since reminders wait behind a slow function. */
  #remind(header: object, delay: number): void {
    this.#timer = setTimeout(() => {
      this.#remind(header, delay * 2);
      this.#send({ type: 'reminder', ...header });
    }, delay);
  }
}
