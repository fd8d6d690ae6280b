import { css, html, nothing, type CSSResultGroup } from 'lit';
import { messageOf } from '../../core/errors.js';
import { asFlag, asFunction, asText } from '../../core/readers.js';
import { asMode, type Kind, type Mode } from '../base/member.js';
import { buttonStyles } from '../base/button-styles.js';
import { provideOwner } from '../base/context.js';
import { define, prop } from '../base/element.js';
import { errorStyles } from '../base/error-styles.js';
import { LazyModule } from '../base/lazy-module.js';
import { accent, border, gap, hostStyles, radius } from '../base/theme.js';
import { ShaoWidget } from '../base/widget.js';
import { columnContent, tallInRow } from '../layout/styles.js';
import type { RunStatus } from './output-runner.js';
import { Presenter } from './show.js';
import { ViewRunner } from './view.js';

/** The elements for results whose code loads on first use. */
const LAZY_TAGS = new Map<string, LazyModule<unknown>>([
  ['shao-download', new LazyModule('The download button', () => import('./download.js'))],
  ['shao-table', new LazyModule('The table', () => import('./table.js'))],
]);

const styles = css`
  :host {
    position: relative;
  }
  [part='target'] {
    ${columnContent}
  }
  ::slotted(*) {
    max-width: 100%;
  }
  ::slotted(span) {
    white-space: pre-wrap;
    font-variant-numeric: tabular-nums;
  }
  ::slotted(:is(img, svg, canvas)) {
    align-self: start;
    height: auto;
  }
  [part='error'] {
    margin-top: ${gap};
  }
  /* Out of the flow, so that nothing moves, and late, so that quick runs do not flicker. */
  [part='busy'] {
    position: absolute;
    inset: -4px 0 auto;
    height: 2px;
    background: linear-gradient(90deg, transparent, ${accent}, transparent) 0 / 50% 100% no-repeat;
    opacity: 0;
    animation: busy 1s 0.2s ease-in-out infinite alternate;
    forced-color-adjust: none;
  }
  [part='busy'][aria-valuenow] {
    width: var(--_done);
    background: ${accent};
  }
  [part='stop'] {
    position: absolute;
    top: 0;
    inset-inline-end: 0;
    min-height: 24px;
    border: 1px solid ${border};
    border-radius: ${radius};
    background: Canvas;
    color: CanvasText;
    font: inherit;
    font-size: 0.875em;
  }
  :host(:empty) [part='target']:has(~ [part='stop']) {
    min-height: 24px;
  }
  @keyframes busy {
    from,
    to {
      opacity: 1;
    }
    to {
      background-position: 100%;
    }
  }
  @media print {
    [part='busy'],
    [part='stop'] {
      display: none;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    [part='busy'] {
      background: ${accent};
    }
  }
`;

/**
 * Shows a result: text, a DOM node, `markdown(text)`, `plot({...})`, `download(...)`, a picture,
 * an array of records or any other object.
 *
 * @tagname shao-output
 * @slot - What shows until the first result.
 * @fires {CustomEvent<{value: unknown}>} shao-output - Its `view`, or the function given to `bind`, gave a result.
 * @csspart busy - The bar that shows during a slow run.
 * @csspart stop - The button that stops a long run in a worker.
 * @csspart error - The message of a failed run.
 * @cssprop [--shao-table-height=24em] - The height beyond which a table scrolls.
 */
export class ShaoOutput extends ShaoWidget<unknown> {
  static override styles: CSSResultGroup = [
    hostStyles,
    tallInRow,
    errorStyles,
    buttonStyles,
    styles,
  ];

  /** How its dashboard treats it. */
  @prop(asMode, 'passive') override mode!: Mode;
  /** @internal Whether a run is in flight. */
  @prop(asFlag, false, { attribute: false }) busy!: boolean;
  /** @internal The message of the last run, if it failed. */
  @prop(asText, '', { attribute: false }) error!: string;
  /** A function whose result it shows. It runs again when a parameter that it read changes. */
  @prop(asFunction, undefined, { attribute: false }) view?: () => unknown;

  readonly #presenter = new Presenter(this);
  /** A result has been given and is not shown yet. The same object again may have new content. */
  #fresh = false;
  /** Why the last result could not be shown. The next one that shows clears it, with or without a run. */
  #showError?: string;
  #viewRunner?: ViewRunner;
  #status: RunStatus = {};

  constructor() {
    super();
    // Widgets in a result are not components of the dashboard that made it.
    provideOwner(this);
  }

  /** @internal */
  override get kind(): Kind {
    return 'static';
  }

  /** @internal Results can be large, and are not compared by content. */
  override equals(a: unknown, b: unknown): boolean {
    return Object.is(a, b);
  }

  /** @internal */
  override assign(result: unknown): boolean {
    if (typeof result === 'function') {
      this.view = result as () => unknown;
      return true;
    }
    this.#fresh = true;
    this.requestUpdate();
    return super.assign(result);
  }

  /** @internal It lasts while the output is busy, so that nothing flickers between the runs of a drag. */
  showStatus(status: RunStatus): void {
    if (this.busy) Object.assign(this.#status, status);
    this.requestUpdate();
  }

  /** Does nothing: a result outlasts the reset of a form. */
  override reset(): void {}

  override connectedCallback(): void {
    super.connectedCallback();
    this.#restartView();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#restartView();
  }

  protected override propertyChanged(name: string): void {
    super.propertyChanged(name);
    if (name === 'view') this.#restartView();
    if (name !== 'busy') return;
    this.internals.ariaBusy = String(this.busy);
    if (!this.busy) this.#status = {};
  }

  protected override willUpdate(): void {
    if (!this.#fresh && (this.hasUpdated || this.value === null)) return;
    this.#fresh = false;
    try {
      const presenter = this.#presenter;
      presenter.show(this.value);
      for (const [tag, module] of LAZY_TAGS) {
        if (presenter.needs(tag)) this.renderWith(module, () => presenter.upgrade());
        else module.forget(this);
      }
      if (this.error === this.#showError) this.error = '';
    } catch (error) {
      this.error = this.#showError = messageOf(error);
      this.fail(error);
    }
  }

  /** @internal */
  protected override draw(): void {
    const focused = this.shadowRoot!.activeElement;
    super.draw();
    if (focused?.isConnected === false) this.#takeFocus();
  }

  protected override render(): unknown {
    return html`<div part="target" title=${this.tooltip || nothing}><slot></slot></div>
      ${this.error ? html`<pre part="error" role="alert">${this.error}</pre>` : nothing}
      ${this.busy ? this.#renderBusy() : nothing}`;
  }

  #renderBusy(): unknown {
    const { progress, stop } = this.#status;
    const percent = progress && Math.round(progress * 100);
    return html`<div
        part="busy"
        role="progressbar"
        aria-label="Running"
        aria-valuenow=${percent ?? nothing}
        .style="--_done:${percent}%"
      ></div>
      ${stop && html`<button part="stop" class="box" @click=${stop}>Stop</button>`}`;
  }

  /** The Stop button or the error has gone with the focus, and the keyboard would lose its place in the page. */
  #takeFocus(): void {
    const heir = this.renderRoot.querySelector<HTMLElement>(
      `[part=${this.error ? 'error' : 'target'}]`,
    )!;
    heir.tabIndex = -1;
    heir.onblur = () => heir.removeAttribute('tabindex');
    heir.focus({ preventScroll: true });
  }

  #restartView(): void {
    if (this.view) this.#viewRunner ??= new ViewRunner(this);
    this.#viewRunner?.restart();
  }
}

define('shao-output', ShaoOutput);

declare global {
  interface HTMLElementTagNameMap {
    'shao-output': ShaoOutput;
  }
}
