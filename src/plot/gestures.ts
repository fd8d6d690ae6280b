import type { Range } from './columns.js';
import { scaled, span, type Ranges } from './ranges.js';

/** A place in the area between the axes: 0 to 1 from the left, and from the bottom. */
export type Place = [x: number, y: number];

interface GestureTarget {
  /** Undefined while it takes no input. */
  surface(): { box: DOMRect; ranges: Ranges; planar: boolean } | undefined;
  hover(x: number, y: number): void;
  /** The pointer has left, or let go. */
  settle(): void;
  select(corners?: [Place, Place]): void;
  zoom(ranges: Ranges): void;
}

interface Drag {
  start: Place;
  ranges: Ranges;
  pans: boolean;
  /** The distance between two fingers when the second came down. */
  spread: number;
}

// A shorter drag, in pixels, is a click.
const LEAST_DRAG = 8;

const clamp = (share: number): number => Math.max(0, Math.min(1, share));
const valueAt = (range: Range, share: number): number => range[0] + share * span(range);

/** Scales ranges about the values at `from`, and moves those values to `to`. */
function moved({ x, y }: Ranges, from: Place, to: Place, factor: number): Ranges {
  const move = (range: Range, i: 0 | 1): Range => {
    const shift = (from[i] - to[i]) * span(range) * factor;
    return scaled(range, valueAt(range, from[i]), factor).map((end) => end + shift) as Range;
  };
  return { x: move(x, 0), y: move(y, 1) };
}

/**
 * A mouse hovers, drags to zoom and pans with Shift. One finger moves the cursor, and two pinch
 * and pan. The wheel zooms with Ctrl, which is also how a touchpad reports a pinch.
 */
export class Gestures {
  readonly #target: GestureTarget;
  readonly #down = new Map<number, PointerEvent>();
  #drag?: Drag;

  constructor(target: GestureTarget) {
    this.#target = target;
  }

  /** Gives up a drag. Tells whether there was one. */
  cancel(): boolean {
    const dragged = !!this.#drag;
    this.#drag = undefined;
    this.#target.select();
    return dragged;
  }

  handleEvent(event: PointerEvent | WheelEvent): void {
    const target = this.#target;
    const surface = target.surface();
    if (!surface) return this.#down.clear();
    const { box, ranges, planar } = surface;
    const placeOf = ({ clientX, clientY }: MouseEvent): Place => [
      clamp((clientX - box.left) / box.width),
      clamp((box.bottom - clientY) / box.height),
    ];
    let place = placeOf(event);
    if (event instanceof WheelEvent) {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      const amount = Math.max(-30, Math.min(30, event.deltaY * (event.deltaMode ? 16 : 1)));
      return target.zoom(moved(ranges, place, place, Math.exp(amount / 100)));
    }
    const { type, pointerId } = event;
    const pressed = type === 'pointerdown' && !event.button;
    if (pressed && event.isPrimary) this.#down.clear();
    if (pressed || this.#down.has(pointerId)) this.#down.set(pointerId, event);
    const [first, second] = this.#down.values();
    let spread = 1;
    if (first && second) {
      const [a, b] = [placeOf(first), placeOf(second)];
      place = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
      spread = Math.hypot(first.clientX - second.clientX, first.clientY - second.clientY) || 1;
    }
    if (pressed) {
      (event.currentTarget as Element).setPointerCapture(pointerId);
      const pans = !!second || event.shiftKey;
      if (pans || event.pointerType !== 'touch')
        this.#drag = { start: place, ranges, pans, spread };
    }
    const drag = this.#drag;
    const far = (i: 0 | 1, size: number): boolean =>
      !!drag && Math.abs(place[i] - drag.start[i]) * size >= LEAST_DRAG;
    const selects = !drag?.pans && far(0, box.width) && (!planar || far(1, box.height));
    if (pressed || type === 'pointermove') {
      if (!drag?.pans) target.hover(valueAt(ranges.x, place[0]), valueAt(ranges.y, place[1]));
      else target.zoom(moved(drag.ranges, drag.start, place, drag.spread / spread));
      if (drag) target.select(selects ? [drag.start, place] : undefined);
    } else if (type !== 'pointerdown') {
      if (type === 'pointerup' && selects) {
        const between = (range: Range, i: 0 | 1): Range =>
          [drag!.start[i], place[i]].map((at) => valueAt(range, at)).sort((a, b) => a - b) as Range;
        target.zoom({ x: between(ranges.x, 0), y: between(ranges.y, 1) });
      }
      this.#down.delete(pointerId);
      this.cancel();
      target.settle();
    }
  }
}
