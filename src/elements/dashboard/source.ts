import { same } from '../../core/equal.js';
import { messageOf } from '../../core/errors.js';
import { parse } from '../../shaoscript/parse.js';
import type { Spec, SpecNode } from '../../shaoscript/spec.js';
import { dashboardHooks } from './hooks.js';

interface Host extends HTMLElement {
  shaoscript?: unknown;
  src: string;
}

interface SourceHooks {
  /** There is a new tree, or none. */
  build(spec?: Spec): void;
  /** The source could not be used, and the old tree stays. */
  failed(message: string): void;
}

const needsMore = ({ tag, element, props, children }: SpecNode): unknown =>
  !customElements.get(element ? 'shao-proxy' : tag) ||
  ((props.link || props.dlink) && !dashboardHooks.createLinks) ||
  children.some(needsMore);

/** Finds a dashboard's script: in its property, else at `src`, else in a script child. */
export class Source {
  /** A script is on its way. */
  loading?: Promise<void>;
  readonly #host: Host;
  readonly #hooks: SourceHooks;
  #source: unknown;
  #src = '';

  constructor(host: Host, hooks: SourceHooks) {
    this.#host = host;
    this.#hooks = hooks;
  }

  refresh(): void {
    const host = this.#host;
    const src = host.shaoscript === undefined ? host.src : '';
    if (src !== this.#src) {
      this.#src = src;
      this.loading = src ? this.#fetch(src) : undefined;
    }
    if (!src) this.#use(host.shaoscript ?? this.#scriptChild());
  }

  #scriptChild(): unknown {
    const script = [...this.#host.children].find((child) =>
      child.matches('script[type="text/shaoscript"]'),
    );
    // The parser may have read only a part of it so far.
    const partial = document.readyState === 'loading' && script?.isConnected && !script.nextSibling;
    return partial ? this.#source : script?.textContent;
  }

  async #fetch(src: string): Promise<void> {
    const outcome = await import('../../core/text-file.js')
      .then(({ fetchText }) => fetchText(src))
      .catch((error: Error) => error);
    if (src !== this.#src) return;
    this.loading = undefined;
    this.#source = undefined;
    if (outcome instanceof Error) this.#hooks.failed(outcome.message);
    else if (/^\s*<(!doctype|html)/i.test(outcome))
      this.#hooks.failed(`${src} is an HTML page, not shaoscript.`);
    else this.#use(outcome, `${src}: `);
  }

  #use(source: unknown, where = ''): void {
    if (same(source, this.#source)) return;
    this.#source = source;
    this.loading = undefined;
    let spec: Spec | undefined;
    try {
      spec =
        source === undefined || (typeof source === 'string' && !source.trim())
          ? undefined
          : parse(source);
    } catch (error) {
      return this.#hooks.failed(where + messageOf(error));
    }
    for (const { message } of spec?.warnings ?? [])
      console.warn(`<shao-dashboard> ${where}${message}`);
    const { loadAll } = dashboardHooks;
    if (spec && loadAll && needsMore(spec)) this.loading = this.#buildAfter(loadAll(), spec);
    else this.#hooks.build(spec);
  }

  async #buildAfter(widgets: Promise<unknown>, spec: Spec): Promise<void> {
    const source = this.#source;
    const outcome = await widgets.catch((error: Error) => error);
    if (source !== this.#source) return;
    this.loading = undefined;
    if (outcome instanceof Error) this.#hooks.failed(outcome.message);
    else this.#hooks.build(spec);
  }
}
