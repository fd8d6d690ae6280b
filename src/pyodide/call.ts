import type { CallListener } from '../remote/call-queue.js';
import type { Wire } from '../remote/decode.js';
import type { Encoded } from '../remote/encode.js';
import { Outputs } from '../remote/outputs.js';
import { failure, type Reply } from '../remote/result.js';
import type { RemoteCall } from '../remote/transport.js';
import type { Interpreter } from './interpreter.js';
import type { Answer } from './messages.js';

/** Milliseconds that Python has to heed an interrupt, before it is restarted. */
const GRACE = 1000;

/** What a call needs of its session. */
interface Session {
  interpreter(): Promise<Interpreter>;
  /** The call in flight fails with `reason`. */
  restart(reason: Error): void;
  callStarted(): void;
  callEnded(): void;
}

function replyOf({ reply, buffers = [], outputs: given = [] }: Answer): Reply {
  const outputs = new Outputs();
  for (const [type, content] of given) outputs.add(type, content);
  const { value, error } = JSON.parse(reply!) as { value: Wire; error?: string };
  if (error !== undefined) throw failure(error, outputs);
  return { value, outputs, buffers: buffers.map(({ buffer }) => new DataView(buffer)) };
}

/** One call of a Python function. */
export class Call implements RemoteCall {
  readonly #session: Session;
  readonly #name: string;
  readonly #args: Encoded;
  readonly #listener: CallListener;
  #stop?: (reason: Error) => void;

  constructor(session: Session, name: string, args: Encoded, listener: CallListener) {
    this.#session = session;
    this.#name = name;
    this.#args = args;
    this.#listener = listener;
  }

  async run(): Promise<Reply> {
    const session = this.#session;
    const interpreter = await new Promise<Interpreter>((resolve, reject) => {
      this.#stop = reject;
      session.interpreter().then(resolve, reject);
    });
    let timer: ReturnType<typeof setTimeout> | undefined;
    this.#stop = (reason) => {
      interpreter.interrupt();
      timer ??= setTimeout(() => session.restart(reason), GRACE);
    };
    const { value, buffers } = this.#args;
    const task = {
      type: 'call',
      name: this.#name,
      kwargs: JSON.stringify(value),
      buffers,
    } as const;
    try {
      session.callStarted();
      this.#listener.started();
      return replyOf(await interpreter.ask(task, (fraction) => this.#listener.progress(fraction)));
    } finally {
      clearTimeout(timer);
      this.#stop = undefined;
      session.callEnded();
    }
  }

  interrupt(): void {
    this.#stop?.(new Error(`${this.#name}() was interrupted.`));
  }
}
