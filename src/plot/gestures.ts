import { isInstance } from '../core/instance.js';
import { clamp } from '../core/numbers.js';
import type { Brush } from './brush.js';
import type { Range } from './columns.js';
import type { Place, Ranges } from './ranges.js';
import { partOf, valueAt } from './scale.js';
import type { Move } from './viewport.js';

interface Surface {
  box: DOMRect;
  ranges: Ranges;
  planar: boolean;
  hasBrush: boolean;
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
  move(move: Move): void;
  brush: Brush;
}

interface Drag {
  start: Place;
  ranges: Ranges;
  kind: 'pan' | 'zoom' | 'brush';
  /** Whether it has gone too far to be a click. */
  isFar?: boolean;
  /** The distance between two fingers when the second came down. */
  spread: number;
}

// A shorter drag, in pixels, is a click.
const LEAST_DRAG = 8;
// By the time a finger has gone this many pixels, the browser has decided whether it scrolls.
const LEAST_SLIDE = 16;

// A press this many pixels from an edge of the brush takes hold of it.
const MOUSE_REACH = 5;
const FINGER_REACH = 14;

// A wheel may count in lines, which are taken to be this many pixels.
const WHEEL_LINE = 16;
// One wheel event counts for at most this many pixels, or a notch of a mouse wheel would zoom too far.
const MAX_WHEEL = 30;

const placeOf = ({ clientX, clientY }: MouseEvent, box: DOMRect): Place => [
  clamp((clientX - box.left) / box.width, 0, 1),
  clamp((box.bottom - clientY) / box.height, 0, 1),
];

/** The ranges of the rectangle between two places. */
function between({ x, y }: Ranges, from: Place, to: Place): Ranges {
  const part = (range: Range, i: 0 | 1): Range =>
    partOf(range, Math.min(from[i], to[i]), Math.max(from[i], to[i]));
  return { x: part(x, 0), y: part(y, 1) };
}

/** Whether a drag has gone far enough to select what to zoom to. */
function selects({ start, kind }: Drag, place: Place, { box, planar }: Surface): boolean {
  const isFar = (i: 0 | 1, size: number): boolean =>
    Math.abs(place[i] - start[i]) * size >= LEAST_DRAG;
  return kind === 'zoom' && isFar(0, box.width) && (!planar || isFar(1, box.height));
}

/**
 * A mouse hovers, drags to zoom and pans with Shift. One finger moves the cursor, and two pinch
 * and pan. The wheel zooms with Ctrl, which is also how a touchpad reports a pinch. With a brush,
 * a mouse or one finger drags that, and a drag zooms only with Ctrl, Alt or Meta.
 */
export class Gestures {
  readonly #target: GestureTarget;
  /** The last event of each pointer that is down, by its id. */
  readonly #down = new Map<number, PointerEvent>();
  #drag?: Drag;
  /** The press of a finger that may yet turn out to scroll the page. */
  #undecided?: PointerEvent;

  constructor(target: GestureTarget) {
    this.#target = target;
  }

  /** Gives up a drag. Tells whether there was one. */
  cancel(): boolean {
    const dragged = !!this.#drag;
    this.#drag = undefined;
    this.#target.select();
    this.#target.brush.cancel();
    return dragged;
  }

  handleEvent(event: PointerEvent | WheelEvent): void {
    const surface = this.#target.surface();
    if (!surface) {
      this.#down.clear();
    } else if (isInstance(event, WheelEvent)) {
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
    this.#target.move({ ranges, from: place, to: place, factor });
  }

  #onPress(event: PointerEvent, surface: Surface): void {
    if (event.button !== 0) return;
    if (event.isPrimary) this.#down.clear();
    this.#down.set(event.pointerId, event);
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    const pans = this.#down.size > 1 || event.shiftKey;
    this.#undecided = !pans && event.pointerType === 'touch' ? event : undefined;
    if (!this.#undecided) {
      const { place, spread } = this.#grip(event, surface.box);
      const brushes = surface.hasBrush && !event.ctrlKey && !event.altKey && !event.metaKey;
      const kind = pans ? 'pan' : brushes ? 'brush' : 'zoom';
      // A second finger shows that the first was not meant for the brush.
      this.#target.brush.cancel();
      this.#drag = { start: place, ranges: surface.ranges, kind, spread };
    }
    this.#onMove(event, surface);
  }

  #onMove(event: PointerEvent, surface: Surface): void {
    const target = this.#target;
    if (surface.hasBrush) this.#brushWithFinger(event, surface);
    const drag = this.#drag;
    const { place, spread } = this.#grip(event, surface.box);
    if (drag?.kind === 'brush') this.#moveBrush(drag, place, event, surface.box);
    if (drag?.kind === 'pan') {
      target.move({
        ranges: drag.ranges,
        from: drag.start,
        to: place,
        factor: drag.spread / spread,
      });
    } else if (!drag?.isFar && !this.#mayScroll(event)) {
      this.#hover(place, surface);
    }
    if (drag) target.select(selects(drag, place, surface) ? [drag.start, place] : undefined);
  }

  /** Starts to drag the brush, once a finger has gone so far that it cannot be scrolling. */
  #brushWithFinger({ clientX, clientY }: PointerEvent, { box, ranges }: Surface): void {
    const press = this.#undecided;
    if (!press || Math.hypot(clientX - press.clientX, clientY - press.clientY) <= LEAST_SLIDE)
      return;
    this.#undecided = undefined;
    this.#drag = { start: placeOf(press, box), ranges, kind: 'brush', spread: 1 };
  }

  #moveBrush(drag: Drag, place: Place, { pointerType }: PointerEvent, box: DOMRect): void {
    const [x, y] = drag.start;
    drag.isFar ||=
      Math.hypot((place[0] - x) * box.width, (place[1] - y) * box.height) >= LEAST_DRAG;
    const reach = pointerType === 'touch' ? FINGER_REACH : MOUSE_REACH;
    if (drag.isFar) this.#target.brush.drag(drag.start, place, reach);
  }

  /** The pointer was let go, was cancelled, or left. */
  #onEnd(event: PointerEvent, surface: Surface): void {
    const drag = this.#drag;
    const { place } = this.#grip(event, surface.box);
    if (event.type === 'pointerup' && drag && selects(drag, place, surface)) {
      this.#target.zoom(between(surface.ranges, drag.start, place));
    } else if (event.type === 'pointerup' && drag?.kind === 'brush') {
      this.#target.brush.release(place);
    } else if (event.type === 'pointerup' && this.#undecided) {
      this.#hover(place, surface);
    } else if (event.type === 'pointercancel' && drag?.kind === 'pan') {
      // The browser has taken the gesture to scroll with, so it was not meant for the plot.
      this.#target.zoom(drag.ranges);
    }
    this.#undecided = undefined;
    this.#down.delete(event.pointerId);
    this.cancel();
    this.#target.settle();
  }

  #hover([x, y]: Place, { ranges }: Surface): void {
    this.#target.hover(valueAt(ranges.x, x), valueAt(ranges.y, y));
  }

  /** Whether a finger has yet to go sideways, which shows that it is not scrolling the page. */
  #mayScroll({ clientX, clientY }: PointerEvent): boolean {
    const press = this.#undecided;
    if (!press) return false;
    const [across, down] = [Math.abs(clientX - press.clientX), Math.abs(clientY - press.clientY)];
    if (across > Math.max(down, LEAST_SLIDE)) this.#undecided = undefined;
    return !!this.#undecided;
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
