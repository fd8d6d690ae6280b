import { html, svg, type CSSResultGroup, type TemplateResult } from 'lit';
import { addSteps } from '../../core/numbers.js';
import { asFlag, asPositive } from '../../core/readers.js';
import { buttonStyles } from '../base/button-styles.js';
import { define, prop } from '../base/element.js';
import { compactStyles } from '../base/compact-styles.js';
import { windowOf } from '../base/window.js';
import { BoundedWidget } from './bounded.js';

const icon = (path: string): TemplateResult =>
  html`<svg viewBox="0 0 16 16" aria-hidden="true">${svg`<path d=${path} />`}</svg>`;

const PLAY = 'M4 2l10 6-10 6z';
const PAUSE = 'M3 2h4v12H3zM9 2h4v12H9z';
const REWIND = 'M2 2h2v12H2zM14 2v12L5 8z';
const LOOP = 'M2 8V3h9V1l4 3-4 3V5H4v3zM14 8v5H5v2l-4-3 4-3v2h7V8z';

const TIMER_PROPERTIES: ReadonlySet<string> = new Set([
  'playing',
  'interval',
  'disabled',
  'inactive',
]);

/**
 * Counts from `min` to `max` on a timer. Link it to a slider to animate a dashboard.
 *
 * @tagname shao-play
 * @csspart readout - The number as text.
 */
export class ShaoPlay extends BoundedWidget<number> {
  static override styles: CSSResultGroup = [BoundedWidget.styles, compactStyles, buttonStyles];

  /** What each frame adds to the value. */
  @prop(asPositive, 1) step!: number;
  /** Milliseconds between frames. */
  @prop(asPositive, 100) interval!: number;
  /** Whether it starts again after `max`. */
  @prop(asFlag, false) loop!: boolean;
  /** Whether it is running. */
  @prop(asFlag, false) playing!: boolean;

  #stopTimer?: () => void;
  /** Frames are the user's doing, and fire `input` and `change`, only if the user started them. */
  #startedByUser = false;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#restartTimer();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#restartTimer();
  }

  protected override get whole(): boolean {
    return Number.isInteger(this.step) && Number.isInteger(this.min);
  }

  protected override constrain(input: unknown): number {
    return this.constrainNumber(input);
  }

  protected override fallback(): number {
    return this.min;
  }

  protected override propertyChanged(name: string): void {
    super.propertyChanged(name);
    if (name === 'playing') this.#startedByUser = false;
    if (TIMER_PROPERTIES.has(name)) this.#restartTimer();
  }

  protected override renderControl(): unknown {
    const { inactive, playing, accessibleName: name } = this;
    return html`<button
        class="box"
        id="target"
        part="target"
        aria-label="${playing ? 'Pause' : 'Play'} ${name}"
        ?disabled=${inactive}
        @click=${this.#toggle}
      >
        ${icon(playing ? PAUSE : PLAY)}
      </button>
      <button class="box" aria-label="Rewind ${name}" ?disabled=${inactive} @click=${this.#rewind}>
        ${icon(REWIND)}
      </button>
      <button
        class="box"
        aria-label="Loop ${name}"
        aria-pressed=${this.loop}
        ?disabled=${inactive}
        @click=${() => (this.loop = !this.loop)}
      >
        ${icon(LOOP)}
      </button>
      <span part="readout">${this.text(this.value)}</span>`;
  }

  #toggle(): void {
    this.playing = !this.playing;
    this.#startedByUser = this.playing;
    if (this.playing && this.value >= this.bounds[1]) this.commit(this.min);
  }

  #rewind(): void {
    this.playing = false;
    this.commit(this.min);
  }

  #restartTimer(): void {
    this.#stopTimer?.();
    if (!this.playing || !this.isConnected || this.inactive) return;
    // The timers of the window that opened a pop-up slow down while it is hidden.
    const view = windowOf(this);
    const timer = view.setInterval(() => this.#advance(), this.interval);
    this.#stopTimer = () => view.clearInterval(timer);
  }

  #advance(): void {
    const old = this.value;
    const next = this.#next(old);
    if (this.#startedByUser) this.commit(next);
    else this.value = next;
    // A linked slider with a lower maximum ends the run too.
    if (this.value === old && this.loop) this.value = this.min;
    else if (!this.loop && (this.value === old || this.value >= this.bounds[1]))
      this.playing = false;
  }

  #next(value: number): number {
    return this.loop && value >= this.bounds[1] ? this.min : addSteps(value, 1, this.step);
  }
}

define('shao-play', ShaoPlay);

declare global {
  interface HTMLElementTagNameMap {
    'shao-play': ShaoPlay;
  }
}
