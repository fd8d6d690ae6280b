import { same } from '../core/equal.js';
import { messageOf } from '../core/errors.js';
import { fetchText } from '../core/text-file.js';
import { parse } from '../shaoscript/parse.js';
import type { Spec } from '../shaoscript/spec.js';
import type { Host } from './host.js';

interface SourceListener {
  /** There is a new script, or none. */
  parsed(spec?: Spec): void;
  /** The script could not be used, and the old tree stays. */
  failed(message: string): void;
}

// Differs from every script and from having none, so that whatever comes next is built.
const UNKNOWN = Symbol('unknown');

const isEmpty = (script: unknown): boolean =>
  script === undefined || (typeof script === 'string' && !script.trim());

async function fetchScript(src: string): Promise<string> {
  const text = await fetchText(src);
  // Many servers answer for a missing file with the app's own page.
  if (/^\s*<(!doctype|html)/i.test(text))
    throw new Error(`${src} is an HTML page, not shaoscript.`);
  return text;
}

/** Finds a dashboard's script: in its property, else at `src`, else in a script child. */
export class Source {
  /** A script that is on its way. It never rejects. */
  loading?: Promise<void>;
  /** Why the script could not be used. */
  error = '';
  readonly #host: Host;
  readonly #listener: SourceListener;
  #script: unknown;
  #src = '';

  constructor(host: Host, listener: SourceListener) {
    this.#host = host;
    this.#listener = listener;
  }

  /** Call when `shaoscript` or `src` may have changed. */
  refresh(): void {
    const host = this.#host;
    const src = host.shaoscript === undefined ? host.src : '';
    if (src !== this.#src) {
      this.#src = src;
      this.#script = UNKNOWN;
      this.error = '';
      this.loading = src ? this.#fetch(src) : undefined;
    }
    if (!src) this.#use(host.shaoscript ?? this.#scriptChild());
  }

  /** Call when nodes or text inside the dashboard have changed. */
  childrenChanged(records: MutationRecord[]): void {
    const mayAffectScript = ({ target }: MutationRecord): boolean =>
      target === this.#host ||
      target.nodeName === 'SCRIPT' ||
      target.parentNode?.nodeName === 'SCRIPT';
    if (records.some(mayAffectScript)) this.refresh();
  }

  #scriptChild(): unknown {
    const script = this.#host.querySelector(':scope > script[type="text/shaoscript"]');
    // The page's parser may have read only a part of it so far.
    const partial = document.readyState === 'loading' && script?.isConnected && !script.nextSibling;
    return partial ? this.#script : script?.textContent;
  }

  async #fetch(src: string): Promise<void> {
    const outcome = await fetchScript(src).catch((error: Error) => error);
    if (src !== this.#src) return;
    this.loading = undefined;
    if (typeof outcome === 'string') this.#use(outcome, `${src}: `);
    else this.#fail(outcome.message);
  }

  #use(script: unknown, where = ''): void {
    if (same(script, this.#script)) return;
    this.#script = script;
    let spec: Spec | undefined;
    try {
      spec = isEmpty(script) ? undefined : parse(script);
    } catch (error) {
      return this.#fail(where + messageOf(error));
    }
    for (const { message } of spec?.warnings ?? []) {
      console.warn(`<shao-dashboard> ${where}${message}`);
    }
    this.error = '';
    this.#listener.parsed(spec);
  }

  #fail(message: string): void {
    this.error = message;
    this.#listener.failed(message);
  }
}
