import { messageOf } from '../../core/errors.js';
import type { Cell } from '../../remote/program.js';
import type { Answer, FromWorker, Output } from '../messages.js';
import { Interrupts } from './interrupts.js';
import { installBridge, type Bridge } from './install.js';
import type { Pyodide } from './pyodide.js';

/** Pyodide, with bridge.py in it. */
export class Runtime {
  readonly pyodide: Pyodide;
  readonly interrupts = new Interrupts();
  readonly #bridge: Bridge;
  /** What the running call has printed and displayed, and the binary parts of its result. */
  #call?: { outputs: Output[]; buffers: Uint8Array[] };

  constructor(pyodide: Pyodide, post: (message: FromWorker) => void) {
    this.pyodide = pyodide;
    pyodide._api.on_fatal = (error) => post({ type: 'died', reason: messageOf(error) });
    pyodide.setStdin({ stdin: () => null });
    pyodide.setStdout(this.#stream());
    pyodide.setStderr(this.#stream());
    this.#bridge = installBridge(pyodide, {
      output: (type, json) => this.#call?.outputs.push([type, JSON.parse(json)]),
      attach: (bytes) => this.#call?.buffers.push(bytes),
      progress: (fraction) => post({ type: 'progress', fraction }),
      isInterruptWanted: () => this.interrupts.isWanted,
    });
    if (this.interrupts.shared) pyodide.setInterruptBuffer(this.interrupts.signalBuffer);
  }

  async run(cells: Cell[]): Promise<void> {
    for (const { code, label, file } of cells) {
      const traceback = await this.#bridge.run(code, file);
      if (traceback) throw new Error(`${label} failed.\n${traceback.trimEnd()}`);
    }
  }

  async call(id: number, name: string, kwargs: string, buffers: ArrayBuffer[]): Promise<Answer> {
    const call = (this.#call = { outputs: [], buffers: [] });
    this.interrupts.watch(id);
    try {
      return { reply: await this.#bridge.call(name, kwargs, buffers), ...call };
    } finally {
      this.interrupts.watch(undefined);
      this.#call = undefined;
    }
  }

  /** A message arrives only while Python waits. */
  interrupt(id: number): void {
    this.interrupts.want(id);
    if (this.interrupts.take()) this.#bridge.interrupt();
  }

  #stream(): { write(bytes: Uint8Array): number } {
    const decoder = new TextDecoder();
    return {
      write: (bytes) => {
        this.#print(decoder.decode(bytes, { stream: true }));
        return bytes.length;
      },
    };
  }

  #print(text: string): void {
    if (!this.#call) return console.info(text.trimEnd());
    const last = this.#call.outputs.at(-1);
    if (last?.[0] === 'stream') (last[1] as { text: string }).text += text;
    else this.#call.outputs.push(['stream', { text }]);
  }
}
