import { css, html, nothing, type ReactiveController } from 'lit';
import type { View } from '../base/lazy-view.js';
import { accent, controlHeight, inked, radius, surface } from '../base/theme.js';
import { watchPrinting } from '../base/watch-printing.js';
import { windowOf } from '../base/window.js';
import type { NumberHost } from './axis-fields.js';
import { GraphHistory, SAMPLE_COUNT, SAMPLE_TIME } from './graph-history.js';
import { graphLine, HEIGHT } from './graph-line.js';
import type { ShaoGraph } from './graph.js';
import { ReadoutWidth } from './readout-width.js';
import { shortText } from './short-text.js';
import { trackStyles } from './track.js';

export const styles = [
  trackStyles,
  css`
    [part='target'] {
      display: flex;
      align-items: center;
      gap: 0.5em;
      width: 100%;
    }
    [part='graph'] {
      flex: 1;
      min-width: 0;
      height: ${controlHeight};
      /* Leaves room for the whole line where it runs along an edge. */
      padding: 1px 0;
      overflow: hidden;
      border-radius: ${radius};
      background: ${surface};
      ${inked}
    }
    svg {
      display: block;
      width: 100%;
      height: 100%;
      overflow: visible;
    }
    polygon {
      fill: ${accent};
      opacity: 0.2;
    }
    polyline {
      fill: none;
      stroke: ${accent};
      stroke-width: 1.5px;
      stroke-linejoin: round;
      vector-effect: non-scaling-stroke;
    }
    /* The border is that of a slider's readout, so that the digits of both end in one line. */
    [part='readout'] {
      border-inline: 1px solid transparent;
      white-space: nowrap;
    }
    @media (forced-colors: active) {
      [part='graph'] {
        outline: 1px solid;
        outline-offset: -1px;
      }
      [part='readout'] {
        border-color: Canvas;
      }
    }
  `,
];

/** A readout holds six characters without growing, and more than four digits would only flicker. */
const isShort = (text: string): boolean =>
  text.length <= 6 && (!text.includes('.') || text.replace(/\D/g, '').length <= 4);

const LAST_X = SAMPLE_COUNT - 1;
/** In ms. Timers and clocks both round, and a timer that fired early would draw a sample twice. */
const TIMER_MARGIN = 2;

class GraphView implements View, ReactiveController {
  readonly #host: NumberHost<ShaoGraph>;
  readonly #history: GraphHistory;
  readonly #readoutWidth: ReadoutWidth;
  #text = '';
  #onScreen = false;
  #hasDrawn = false;
  /** Aborts when the widget leaves the page. */
  #connection?: AbortController;
  #cancelDrawing?: () => void;

  constructor(host: NumberHost<ShaoGraph>) {
    this.#host = host;
    this.#history = new GraphHistory(host.value, performance.now());
    this.#readoutWidth = new ReadoutWidth(host);
    // Not as it renders, which would miss all but the last value of a tick.
    host.observe(({ value }) => this.#history.record(value, performance.now()));
    host.addController(this);
  }

  render(): unknown {
    const host = this.#host;
    const { value, height } = host;
    const text = (this.#text = host.readoutFormat ? host.text(value) : shortText(value, isShort));
    return html`<div
        part="graph"
        role="img"
        aria-label="${host.accessibleName}: ${text}"
        .style=${height ? `height:${height}px` : ''}
      >
        <svg viewBox="0 0 ${LAST_X} ${HEIGHT}" preserveAspectRatio="none">
          <polygon></polygon>
          <polyline></polyline>
        </svg>
      </div>
      ${host.readout ? html`<span part="readout" aria-hidden="true">${text}</span>` : nothing}`;
  }

  hostUpdated(): void {
    const control = this.#host.renderRoot.querySelector<HTMLElement>('.control')!;
    this.#readoutWidth.fit(control, 0, this.#text.length);
    if (this.#hasDrawn) this.#drawSoon();
    else this.#draw();
  }

  hostConnected(): void {
    const host = this.#host;
    const { signal } = (this.#connection = new AbortController());
    const observer = new (windowOf(host).IntersectionObserver)((entries) => {
      this.#onScreen = entries.at(-1)!.isIntersecting;
      if (this.#onScreen) this.#draw();
    });
    observer.observe(host);
    signal.addEventListener('abort', () => observer.disconnect());
    // Paper also shows what is off screen.
    watchPrinting(host, () => this.#draw(), signal);
  }

  hostDisconnected(): void {
    this.#connection?.abort();
    this.#onScreen = false;
    this.#cancelDrawing?.();
  }

  /** However often the value is set, it draws once for each sample. */
  #drawSoon(): void {
    if (!this.#onScreen || this.#cancelDrawing) return;
    const view = windowOf(this.#host);
    const untilNextSample = SAMPLE_TIME - (performance.now() % SAMPLE_TIME);
    const timer = view.setTimeout(() => this.#draw(), untilNextSample + TIMER_MARGIN);
    this.#cancelDrawing = () => {
      view.clearTimeout(timer);
      this.#cancelDrawing = undefined;
    };
  }

  #draw(): void {
    this.#cancelDrawing?.();
    const { renderRoot, min, max } = this.#host;
    const [area, line] = renderRoot.querySelectorAll('polygon,polyline');
    if (!area || !line) return;
    this.#hasDrawn = true;
    const points = graphLine(this.#history.samplesAt(performance.now()), min, max);
    line.setAttribute('points', points);
    // The fill reaches past the bottom, where the box clips it.
    area.setAttribute('points', `${points} ${LAST_X},${2 * HEIGHT} 0,${2 * HEIGHT}`);
    if (!this.#history.isFlat) this.#drawSoon();
  }
}

export const createView = (host: NumberHost<ShaoGraph>): View => new GraphView(host);
