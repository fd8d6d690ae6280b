import { clamp } from '../core/numbers.js';
import type { Range } from './columns.js';
import { scaled, span, type Ranges } from './ranges.js';

/** A place in the area between the axes: 0 to 1 from the left, and from the bottom. */
export type Place = [x: number, y: number];

interface Surface {
  box: DOMRect;
  ranges: Ranges;
  planar: boolean;
}

interface GestureTarget {
  /** The area between the axes and what it shows, or undefined while the plot takes no input. */
  surface(): Surface | undefined;
  hover(x: number, y: number): void;
  /** The pointer has left, or let go. */
  settle(): void;
  /** Shows the rectangle that a drag has selected. Without corners, hides it. */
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

// A wheel may count in lines, which are taken to be this many pixels.
const WHEEL_LINE = 16;
// One wheel event counts for at most this many pixels, or a notch of a mouse wheel would zoom too far.
const MAX_WHEEL = 30;

const valueAt = (range: Range, share: number): number => range[0] + share * span(range);

const placeOf = ({ clientX, clientY }: MouseEvent, box: DOMRect): Place => [
  clamp((clientX - box.left) / box.width, 0, 1),
  clamp((box.bottom - clientY) / box.height, 0, 1),
];

/** The ranges of the rectangle between two places. */
function between({ x, y }: Ranges, from: Place, to: Place): Ranges {
  const part = (range: Range, i: 0 | 1): Range =>
    [valueAt(range, from[i]), valueAt(range, to[i])].sort((a, b) => a - b) as Range;
  return { x: part(x, 0), y: part(y, 1) };
}

/** Whether a drag has gone far enough to select what to zoom to. */
function selects({ start, pans }: Drag, place: Place, { box, planar }: Surface): boolean {
  const isFar = (i: 0 | 1, size: number): boolean =>
    Math.abs(place[i] - start[i]) * size >= LEAST_DRAG;
  return !pans && isFar(0, box.width) && (!planar || isFar(1, box.height));
}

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
  /** The last event of each pointer that is down, by its id. */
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
    const surface = this.#target.surface();
    if (!surface) {
      this.#down.clear();
    } else if (event instanceof WheelEvent) {
      this.#onWheel(event, surface);
    } else if (event.type === 'pointerdown') {
      this.#onPress(event, surface);
    } else {
      if (this.#down.has(event.pointerId)) this.#down.set(event.pointerId, event);
      if (event.type === 'pointermove') this.#onMove(event, surface);
      else this.#onEnd(event, surface);
    }
  }

  #onWheel(event: WheelEvent, { box, ranges }: Surface): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE);
    const factor = Math.exp(clamp(pixels, -MAX_WHEEL, MAX_WHEEL) / 100);
    const place = placeOf(event, box);
    this.#target.zoom(moved(ranges, place, place, factor));
  }

  #onPress(event: PointerEvent, surface: Surface): void {
    if (event.button !== 0) return;
    if (event.isPrimary) this.#down.clear();
    this.#down.set(event.pointerId, event);
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    const pans = this.#down.size > 1 || event.shiftKey;
    if (pans || event.pointerType !== 'touch') {
      const { place, spread } = this.#grip(event, surface.box);
      this.#drag = { start: place, ranges: surface.ranges, pans, spread };
    }
    this.#onMove(event, surface);
  }

  #onMove(event: PointerEvent, surface: Surface): void {
    const target = this.#target;
    const drag = this.#drag;
    const { ranges, box } = surface;
    const { place, spread } = this.#grip(event, box);
    if (drag?.pans) target.zoom(moved(drag.ranges, drag.start, place, drag.spread / spread));
    else target.hover(valueAt(ranges.x, place[0]), valueAt(ranges.y, place[1]));
    if (drag) target.select(selects(drag, place, surface) ? [drag.start, place] : undefined);
  }

  /** The pointer was let go, was cancelled, or left. */
  #onEnd(event: PointerEvent, surface: Surface): void {
    const drag = this.#drag;
    const { place } = this.#grip(event, surface.box);
    if (event.type === 'pointerup' && drag && selects(drag, place, surface)) {
      this.#target.zoom(between(surface.ranges, drag.start, place));
    }
    this.#down.delete(event.pointerId);
    this.cancel();
    this.#target.settle();
  }

  /** Where the pointer is. For two fingers, the place between them and their distance in pixels. */
  #grip(event: PointerEvent, box: DOMRect): { place: Place; spread: number } {
    const [first, second] = this.#down.values();
    if (!first || !second) return { place: placeOf(event, box), spread: 1 };
    const [a, b] = [placeOf(first, box), placeOf(second, box)];
    return {
      place: [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2],
      spread: Math.hypot(first.clientX - second.clientX, first.clientY - second.clientY) || 1,
    };
  }
}
