import { isInstance } from '../core/instance.js';
import { asText, type Reader } from '../core/readers.js';
import { define, prop } from '../elements/base/element.js';
import { RemoteElement, type Setup, type Wording } from '../remote/element.js';
import { Server } from './server.js';
import { Session } from './session.js';

/** Unlike `asText`, it does not quote what it refuses. */
const asSecret: Reader<string> = (input) => {
  if (typeof input === 'string') return input.trim();
  throw new Error('it must be text');
};

const asUrl: Reader<string> = (input) => asSecret(isInstance(input, URL) ? input.href : input);

/**
 * Runs Python functions in a Jupyter kernel, for a dashboard, `interact` or `bind`, and shows the
 * kernel's status.
 *
 * @tagname shao-kernel
 * @fires {CustomEvent<{status: 'connecting' | 'busy' | 'idle' | 'disconnected'}>} shao-status - Its status changed.
 * @csspart target - The line with the status.
 * @csspart light - The coloured dot.
 * @csspart status - The status as text.
 * @csspart progress - The bar that shows when Python reports progress.
 * @csspart button - Stop during a long call, and Retry after a failure.
 * @csspart error - Why it is disconnected.
 */
export class ShaoKernel extends RemoteElement {
  /** The base address of the Jupyter server. There is no default. */
  @prop(asUrl, '') url!: string;
  /** The server's token. It has no attribute, so that it stays out of markup. */
  @prop(asSecret, '', { attribute: false }) token!: string;
  /** A `.py` file or a notebook on the server. It runs before any `<script type="text/python">` child. */
  @prop(asText, '') path!: string;
  /** The name of the kernel to start. Default: the notebook's, else the server's. */
  @prop(asText, '') kernel!: string;
  /** The id of a running kernel to use. It is never shut down or restarted. */
  @prop(asText, '') kernelId!: string;

  #session?: Session;

  /** @internal */
  protected override setup(): Setup {
    const { url, token, path, kernel, kernelId } = this;
    return {
      settings: [url, path, kernel, kernelId],
      lacking: url
        ? undefined
        : 'The <shao-kernel> has no url. Set it to the address of a Jupyter server.',
      open: (scripts, changed) => {
        const plan = { path, kernel, kernelId, scripts };
        return (this.#session = new Session(new Server(url, token), plan, changed));
      },
      update: () => {
        if (!this.#session || this.#session.server.token === token) return;
        this.#session.server.token = token;
        this.#session.retry();
      },
    };
  }

  /** @internal */
  protected override wording(): Wording {
    return { place: 'kernel', status: `Kernel ${this.status}` };
  }
}

define('shao-kernel', ShaoKernel);

declare global {
  interface HTMLElementTagNameMap {
    'shao-kernel': ShaoKernel;
  }
}
