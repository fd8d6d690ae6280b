// What the elements need of a browser while they are in no page. They hold values then, and never
// draw. This file must load before any of them.
import { color } from 'd3-color';
import * as dom from 'linkedom';

const nothing = (): void => {};

class Blob {}

/** Python keeps the content, under `id`. */
export class File extends Blob {
  constructor(
    readonly name: string,
    readonly type: string,
    readonly id: number,
  ) {
    super();
  }
}

/** As a canvas reads colours: an opaque one as `#rrggbb`, and any other as `rgba(…)`. */
const colorReader = {
  style: '',
  get fillStyle(): string {
    return this.style;
  },
  set fillStyle(text: string) {
    const read = color(text);
    if (read) this.style = read.opacity === 1 ? read.formatHex() : read.formatRgb();
  },
};

const timers = new Set<object>();

/** Nothing here waits, so a timer is only a later turn. */
function setTimeout(action: () => void): object {
  const timer = {};
  timers.add(timer);
  void Promise.resolve().then(() => timers.delete(timer) && action());
  return timer;
}

class AbortController {
  readonly signal = Object.assign(new dom.EventTarget(), { aborted: false });

  abort(): void {
    this.signal.aborted = true;
    this.signal.dispatchEvent(new dom.Event('abort'));
  }
}

const { document, customElements, MutationObserver } = dom.parseHTML('<html></html>');
const { Node, Element, HTMLElement, HTMLInputElement, HTMLSelectElement, ShadowRoot } = dom;

Object.assign(globalThis, {
  ...{ document, customElements, MutationObserver, AbortController, Blob, File, setTimeout },
  ...{ Node, Element, HTMLElement, HTMLInputElement, HTMLSelectElement, ShadowRoot },
  Document: dom.Document,
  CSSStyleSheet: class {},
  Event: dom.Event,
  CustomEvent: dom.CustomEvent,
  clearTimeout: (timer: object) => timers.delete(timer),
  clearInterval: nothing,
  queueMicrotask: (action: () => void) => void Promise.resolve().then(action),
  removeEventListener: nothing,
  console: { warn: nothing, error: nothing },
  innerHeight: 0,
  // The browser of each view judges the CSS of a state.
  CSS: { supports: () => true },
  getComputedStyle: () => ({ position: 'static' }),
});

Object.assign(HTMLElement.prototype, {
  attachInternals: () => ({
    form: null,
    states: new Set(),
    setFormValue: nothing,
    setValidity: nothing,
  }),
});
Object.defineProperty(HTMLElement.prototype, 'part', { get: () => new Set() });
Object.assign(dom.HTMLCanvasElement.prototype, { getContext: () => colorReader });
