import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { windowOf } from '../base/window.js';

let ruler: CanvasRenderingContext2D | undefined;

/** Tells whether a text fits in a widget's fields, all of one width, without laying the page out. */
export class FieldRoom implements ReactiveController {
  readonly #host: ReactiveControllerHost & HTMLElement;
  #observer?: ResizeObserver;
  #width = Infinity;
  #font = '';

  constructor(host: ReactiveControllerHost & HTMLElement) {
    this.#host = host;
    host.addController(this);
  }

  readonly fits = (text: string): boolean => {
    if (!this.#font) return true;
    ruler ??= document.createElement('canvas').getContext('2d')!;
    ruler.font = this.#font;
    // In the fields, every digit is as wide as a zero.
    return ruler.measureText(text.replace(/\d/g, '0')).width <= this.#width;
  };

  hostConnected(): void {
    if (this.#host.shadowRoot!.querySelector('input')) this.hostUpdated();
  }

  hostUpdated(): void {
    const host = this.#host;
    if (this.#observer || !host.isConnected) return;
    this.#observer = new (windowOf(host).ResizeObserver)(([entry]) => this.#measure(entry!));
    this.#observer.observe(host.shadowRoot!.querySelector('input')!);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  #measure({ target, contentRect }: ResizeObserverEntry): void {
    // A hidden field has no width, and keeps its text for when it shows again.
    if (!contentRect.width) return;
    const { fontWeight, fontSize, fontFamily } = getComputedStyle(target);
    this.#font = `${fontWeight} ${fontSize} ${fontFamily}`;
    this.#width = contentRect.width;
    this.#host.requestUpdate();
  }
}
