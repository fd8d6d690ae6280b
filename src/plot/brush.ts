import { same } from '../core/equal.js';
import { clamp } from '../core/numbers.js';
import { isTimeAxis, valueOf } from './axis.js';
import type { Range } from './columns.js';
import type { PlotHost } from './host.js';
import { digitsFor } from './labels.js';
import type { PlotSelection } from './options.js';
import type { Place, Ranges, Size } from './ranges.js';
import { lengthShare, shareOf, span, valueAt } from './scale.js';
import { categoriesBetween, endsOf, keysOf, positionOfEnd, selectedBetween } from './selection.js';
import type { Figure } from './series.js';

type Key = 'x' | 'y';

/** The values at the two ends of a brush on each of its axes, in either order. */
interface Box {
  x: Range;
  y?: Range;
}

/** Which of the two ends move, on each axis. */
type Grip = Record<Key, [boolean, boolean]>;

const INDEX = { x: 0, y: 1 } as const;
const WHOLE: Grip = { x: [true, true], y: [true, true] };
const CORNER: Grip = { x: [false, true], y: [false, true] };
// The share of the view by which a key moves an edge.
const KEY_STEP = 0.05;
// The direction of each key, in x and in y. Home and End go all the way.
const DIRECTIONS: Record<string, Place> = {
  ArrowRight: [1, 0],
  ArrowLeft: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
  End: [Infinity, 0],
  Home: [-Infinity, 0],
};

/** Sets a plot's `selection` from drags and keys. */
export class Brush {
  readonly #host: PlotHost;
  readonly #view: () => { figure: Figure; ranges: Ranges; area: Size };
  /** The drag under way, and the selection from before it. */
  #drag?: { box: Box; grip: Grip; before: PlotSelection | null };
  /** The box behind the last selection that it made, which knows the corner that keys move. */
  #last?: Box;

  constructor(host: PlotHost, view: () => { figure: Figure; ranges: Ranges; area: Size }) {
    this.#host = host;
    this.#view = view;
  }

  /** A drag moves the selection, or its edges within `reach` pixels of the start, or makes a new one. */
  drag(start: Place, place: Place, reach: number): void {
    if (!this.#drag) {
      const grip = this.#gripAt(start, reach);
      const box = grip ? this.#box()! : this.#boxAt((key) => this.#valueAt(key, start[INDEX[key]]));
      this.#drag = { box, grip: grip ?? CORNER, before: this.#host.selection };
    }
    const { box, grip } = this.#drag;
    this.#select(this.#moved(box, grip, [place[0] - start[0], place[1] - start[1]]));
  }

  /** Ends a drag. Without one, it was a click, which clears a selection that it missed. */
  release(place: Place): void {
    if (!this.#drag && !this.#gripAt(place, 0)) this.#host.selection = null;
    this.#drag = undefined;
  }

  cancel(): void {
    if (this.#drag) this.#host.selection = this.#drag.before;
    this.#drag = undefined;
  }

  /**
   * Moves a corner of the selection, or with `isWhole` all of it. A new one starts at `cursor`, the
   * values of a point. Tells whether the key is one of its own.
   */
  press(name: string, isWhole: boolean, cursor?: Record<Key, number>): boolean {
    const { figure, ranges } = this.#view();
    const direction = DIRECTIONS[name];
    const last = this.#last;
    const box = last && same(this.#selectionOf(last), this.#host.selection) ? last : this.#box();
    if (!direction || (direction[1] && !(box ? box.y : figure.brush === 'xy'))) return false;
    // A new selection opens along both axes, or it would be a line with nothing inside.
    const signOf = (key: Key): number => direction[INDEX[key]] || (box ? 0 : 1);
    const stepOf = (key: Key): number => {
      if (!figure[key].categories) return signOf(key) * KEY_STEP;
      // The first key selects just the category that it starts at.
      if (!box && Number.isFinite(signOf(key))) return 0;
      const count = Math.max(1, Math.floor(span(ranges[key]) * KEY_STEP));
      return signOf(key) * lengthShare(ranges[key], count);
    };
    const startOf = (key: Key): number => {
      const isInView = cursor && Math.abs(this.#shareOf(key, cursor[key]) - 0.5) <= 0.5001;
      return isInView ? cursor[key] : this.#valueAt(key, signOf(key) > 0 ? 0 : 1);
    };
    const start = this.#onMiddles(box ?? this.#boxAt(startOf));
    const grip = box && isWhole ? WHOLE : CORNER;
    this.#select(this.#onMiddles(this.#moved(start, grip, [stepOf('x'), stepOf('y')])));
    return true;
  }

  /** Puts the ends of a box on the middles of its outer categories, from which keys take whole steps. */
  #onMiddles(box: Box): Box {
    const { figure } = this.#view();
    const snapped = (key: Key): Range => {
      const [ends, { categories }] = [box[key]!, figure[key]];
      if (!categories) return ends;
      const [first, last] = categoriesBetween(ends, categories);
      return ends[0] > ends[1] ? [last, first] : [first, last];
    };
    return { x: snapped('x'), y: box.y && snapped('y') };
  }

  #shareOf(key: Key, value: number): number {
    const { figure, ranges } = this.#view();
    return shareOf(ranges[key], positionOfEnd(figure[key], value));
  }

  /** The value at a share of the view, with no more digits than its pixels can tell apart. */
  #valueAt(key: Key, share: number): number {
    const { figure, ranges } = this.#view();
    const { axis } = figure[key];
    const at = (share: number): number => valueOf(axis, valueAt(ranges[key], share));
    const edge = Math.round(share);
    // An edge of the view takes in the point that lies on it, which rounding could leave out.
    if (Math.abs(share - edge) < 1e-9)
      return at(axis === 'log' ? edge + (edge - 0.5) * 1e-9 : edge);
    if (isTimeAxis(axis)) return Math.round(at(share));
    const digits = digitsFor(at(share), at(share + 0.1) - at(share) || Number.MIN_VALUE, 1);
    return axis === 'category' ? at(share) : Number(at(share).toPrecision(digits));
  }

  #boxAt(valueOn: (key: Key) => number): Box {
    const ends = (key: Key): Range => [valueOn(key), valueOn(key)];
    return { x: ends('x'), y: this.#view().figure.brush === 'xy' ? ends('y') : undefined };
  }

  /** The box of the selection, if there is one on these axes. */
  #box(): Box | undefined {
    const { selection } = this.#host;
    const { figure } = this.#view();
    if (!selection) return undefined;
    const ends = (key: Key): Range => endsOf(selection[key]!, figure[key]);
    const box = { x: ends('x'), y: selection.y && ends('y') };
    return [...box.x, ...(box.y ?? [])].every(Number.isFinite) ? box : undefined;
  }

  /** What a press takes hold of: the edges near it, or inside them the whole. */
  #gripAt(place: Place, reach: number): Grip | undefined {
    const box = this.#box();
    if (!box) return undefined;
    const { width, height } = this.#view().area;
    const grip: Grip = { x: [false, false], y: [false, false] };
    for (const key of keysOf(box)) {
      const pixelsTo = (end: number): number =>
        (this.#shareOf(key, end) - place[INDEX[key]]) * (key === 'x' ? width : height);
      const [a, b] = box[key]!.map(pixelsTo) as Range;
      if (Math.min(a, b) > reach || Math.max(a, b) < -reach) return undefined;
      const nearer = Math.abs(a) < Math.abs(b) ? 0 : 1;
      grip[key][nearer] = Math.abs(nearer ? b : a) <= reach;
    }
    return [...grip.x, ...grip.y].includes(true) ? grip : WHOLE;
  }

  /** Moves the ends that are gripped by shares of the view, but not out of it. */
  #moved(box: Box, grip: Grip, by: Place): Box {
    const moved = (key: Key): Range => {
      const shares = box[key]!.map((end) => Math.max(-1e6, this.#shareOf(key, end)));
      const held = shares.filter((_, i) => grip[key][i]);
      const [back, on] = [-Math.min(...held), 1 - Math.max(...held)];
      const step = clamp(by[INDEX[key]], Math.min(0, back), Math.max(0, on));
      const endAt = (end: number, i: number): number =>
        step && grip[key][i] ? this.#valueAt(key, shares[i]! + step) : end;
      return box[key]!.map(endAt) as Range;
    };
    return { x: moved('x'), y: box.y && moved('y') };
  }

  #selectionOf({ x, y }: Box): PlotSelection {
    const { figure } = this.#view();
    return { x: selectedBetween(x, figure, 'x'), ...(y && { y: selectedBetween(y, figure, 'y') }) };
  }

  #select(box: Box): void {
    const selection = this.#selectionOf((this.#last = box));
    if (!same(selection, this.#host.selection)) this.#host.selection = selection;
  }
}
