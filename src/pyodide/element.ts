import { refuse } from '../core/errors.js';
import { isInstance } from '../core/instance.js';
import { asText, type Reader } from '../core/readers.js';
import { define, prop } from '../elements/base/element.js';
import { RemoteElement, type Setup, type Wording } from '../remote/element.js';
import { startWorker, type WorkerLike } from '../remote/start-worker.js';
import type { Step } from './messages.js';
import { Session } from './session.js';
import file from './thread.js?worker';

const STEPS: Record<Step, string> = {
  pyodide: 'Loading Python…',
  packages: 'Loading Python packages…',
  script: 'Running the Python script…',
};

const asUrl: Reader<string> = (input) => asText(isInstance(input, URL) ? input.href : input).trim();

const asNames: Reader<string[]> = (input) => {
  if (Array.isArray(input)) return input.map(asUrl);
  if (typeof input !== 'string') return refuse(input, 'a list of names or URLs');
  return input.split(/[\s,]+/).filter(Boolean);
};

/**
 * Runs Python functions in the browser, with Pyodide in a worker, for a dashboard, `interact` or
 * `bind`, and shows its loading and its status.
 *
 * @tagname shao-python
 * @fires {CustomEvent<{status: 'connecting' | 'busy' | 'idle' | 'disconnected'}>} shao-status - Its status changed.
 * @csspart target - The line with the status.
 * @csspart light - The coloured dot.
 * @csspart status - The status as text.
 * @csspart progress - The bar that shows when Python reports progress.
 * @csspart button - Stop during a long call, and Retry after a failure.
 * @csspart error - Why Python is not running.
 */
export class ShaoPython extends RemoteElement {
  /** The URL of the folder that holds Pyodide's files. There is no default. */
  @prop(asUrl, '') pyodide!: string;
  /** Names of Pyodide's packages and URLs of wheels, to load first. In the attribute, separate them by spaces or commas. */
  @prop(asNames, []) packages!: string[];
  /** The URL of a `.py` file or a notebook. It runs before any `<script type="text/python">` child. */
  @prop(asUrl, '') path!: string;

  #session?: Session;

  /** @internal */
  protected startWorker(): WorkerLike {
    return startWorker(file);
  }

  /** @internal */
  protected override setup(): Setup {
    const { pyodide, packages, path, baseURI } = this;
    return {
      settings: [pyodide, packages, path],
      lacking: pyodide
        ? undefined
        : `The <${this.localName}> has no pyodide attribute. Set it to the URL of Pyodide's folder.`,
      open: (scripts, changed) => {
        const plan = { pyodide, packages, path, scripts, baseURI };
        return (this.#session = new Session(plan, () => this.startWorker(), changed));
      },
    };
  }

  /** @internal */
  protected override wording(): Wording {
    const { status } = this;
    const words = {
      connecting: STEPS[this.#session?.step ?? 'pyodide'],
      busy: 'Python busy',
      idle: 'Python idle',
      disconnected: 'Python not running',
    };
    return { place: 'Python worker', status: words[status] };
  }
}

define('shao-python', ShaoPython);

declare global {
  interface HTMLElementTagNameMap {
    'shao-python': ShaoPython;
  }
}
