// The page's side of the comm that bridge.py answers.
import type { Kernel, KernelMessage } from '@jupyterlab/services';
import type { Wire } from '../remote/decode.js';
import { pythonModules } from '../remote/python-modules.js';
import bridge from './bridge.py';
import install from './install.py';

export const TARGET = 'shaolin-elements/2';

const FIRST_REPEAT = 2000;

// JSON text is a valid Python literal, as long as it holds only strings.
const literal = JSON.stringify;
const loader = `${install}\nload(${literal({ ...pythonModules, bridge })}, "bridge").register("${TARGET}")`;

/** Python that sets the bridge up. It has a namespace of its own, so it adds no names to the user's. */
export const INSTALL = `exec(compile(${literal(loader)}, "<shaolin-elements>", "exec"), {"__name__": "install"})`;

export interface Answer {
  /** That of the last call that the bridge has ended. */
  id: number;
  value?: Wire;
  error?: string;
  buffers: DataView[];
}

export interface Listener {
  /** The function runs. It may be called more than once. */
  running?(): void;
  progress?(fraction: number): void;
  output?(type: string, content: unknown): void;
}

interface BridgeMessage {
  comm_id?: string;
  data: Partial<Answer> & { progress?: number };
}

/** One request to the bridge, until it is answered. */
export class Exchange {
  /** Undefined if the kernel has dealt with the request, and no answer came. */
  readonly answer: Promise<Answer | undefined>;
  readonly #commId: string;
  readonly #futures: Kernel.IShellFuture[];
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    commId: string,
    id: number,
    request: Kernel.IShellFuture,
    repeat: () => Kernel.IShellFuture,
    listener: Listener,
  ) {
    this.#commId = commId;
    this.#futures = [request];
    // Nobody is there to type. This is the end of input.
    request.onStdin = ({ header }) =>
      request.sendInputReply({ status: 'ok', value: '\x04' }, header as never);

    this.answer = new Promise((resolve, reject) => {
      // The server drops messages from a kernel that sends too many. While a cell awaits, no idle
      // status tells that the answer was among them, so it is asked for, ever more seldom.
      const repeatAfter = (delay: number): void => {
        this.#timer = setTimeout(() => {
          const again = repeat();
          this.#futures.push(again);
          again.onIOPub = (message) => {
            const answer = this.#answerIn(message);
            if (answer?.id === id) resolve(answer);
          };
          repeatAfter(delay * 2);
        }, delay);
      };
      repeatAfter(FIRST_REPEAT);

      request.done.then(() => resolve(undefined), reject);
      request.onIOPub = (message) => {
        const type = message.header.msg_type;
        if (type === 'status') return clearTimeout(this.#timer);
        const answer = this.#answerIn(message);
        if (answer) return resolve(answer);
        listener.running?.();
        const data = this.#dataIn(message);
        if (!data) listener.output?.(type, message.content);
        else if (data.progress !== undefined) listener.progress?.(data.progress);
      };
    });
  }

  end(): void {
    clearTimeout(this.#timer);
    for (const future of this.#futures) future.dispose();
  }

  #dataIn({ content }: KernelMessage.IIOPubMessage): BridgeMessage['data'] | undefined {
    const { comm_id, data } = content as BridgeMessage;
    return comm_id === this.#commId ? data : undefined;
  }

  #answerIn(message: KernelMessage.IIOPubMessage): Answer | undefined {
    const data = this.#dataIn(message);
    if (data?.id === undefined) return undefined;
    return { ...data, id: data.id, buffers: (message.buffers ?? []) as DataView[] };
  }
}
