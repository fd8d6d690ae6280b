import type { ReactiveController } from 'lit';
import { PAPER_WIDTH, watchPrinting } from '../elements/base/watch-printing.js';
import type { PlotHost } from './host.js';
import type { Size } from './ranges.js';

/** The size at which to draw, and how many times finer than the screen. */
interface Sheet extends Size {
  density: number;
}

const PAPER_DENSITY = 2;

/** Has a plot drawn for paper while its page prints, since a canvas takes no print styles. */
export class Printing implements ReactiveController {
  isActive = false;
  readonly #host: PlotHost;
  readonly #draw: () => void;
  #connection?: AbortController;
  #media?: MediaQueryList;
  #screenHeight = 0;

  constructor(host: PlotHost, draw: () => void) {
    this.#host = host;
    this.#draw = draw;
    host.addController(this);
  }

  hostConnected(): void {
    const { signal } = (this.#connection = new AbortController());
    this.#media = watchPrinting(this.#host, (printing) => this.#set(printing), signal);
    this.isActive = this.#media.matches;
  }

  hostDisconnected(): void {
    this.#connection?.abort();
  }

  /** What to draw on, for the element that the canvas fills. */
  sheetFor(target: HTMLElement | null): Sheet {
    const { clientWidth: width = 0, clientHeight: height = 0 } = target ?? {};
    const isOnPaper = this.#media?.matches;
    if (!isOnPaper) this.#screenHeight = height;
    if (!this.isActive) return { width, height, density: 1 };
    return {
      width: isOnPaper ? width : Math.min(width, PAPER_WIDTH),
      // On paper the height follows the canvas, so it cannot be measured there.
      height: this.#screenHeight || this.#host.data?.height || this.#host.height,
      density: PAPER_DENSITY,
    };
  }

  #set(isActive: boolean): void {
    this.isActive = isActive;
    this.#draw();
  }
}
