import { clamp } from '../../core/numbers.js';
import { plainKey } from '../../elements/base/typing.js';
import { followPress } from './pointer.js';

export const CORNERS = ['top-right', 'top-left', 'bottom-right', 'bottom-left'] as const;

export type Corner = (typeof CORNERS)[number];

// In pixels.
const MARGIN = 8;
const LEAST_WIDTH = 220;
const LEAST_HEIGHT = 96;
const KEY_STEP = 10;

const ARROWS: Readonly<Record<string, [x: number, y: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const PROPERTIES = ['top', 'bottom', 'left', 'right', 'width', 'max-height'];

interface FloatingPane extends HTMLElement {
  readonly position: Corner | '';
}

/** Where a pane is. `side` is its distance from the side of the window that its corner is on. */
interface Place {
  side: number;
  top: number;
  width: number;
  height: number;
}

type Gesture = 'move' | 'resize';

/** Moves and resizes a floating pane. CSS holds it inside the window, whatever size that takes later. */
export class Placement {
  readonly #pane: FloatingPane;
  #isPlaced = false;
  /** The height that the user has allowed it. */
  #height?: number;

  constructor(pane: FloatingPane) {
    this.#pane = pane;
  }

  /** Back to its corner and its own size. */
  forget(): void {
    if (this.#isPlaced)
      for (const property of PROPERTIES) this.#pane.style.removeProperty(property);
    this.#isPlaced = false;
    this.#height = undefined;
  }

  /** Moves it inwards past the panes that are in its corner already. */
  makeRoom(): void {
    const pane = this.#pane;
    const others = [...pane.ownerDocument.querySelectorAll<FloatingPane>('shao-pane')];
    const before = others.slice(0, Math.max(0, others.indexOf(pane)));
    const count = before.filter(({ position }) => position && position === pane.position).length;
    if (count) pane.style.setProperty('--_before', String(count));
  }

  onPointerdown(gesture: Gesture, event: PointerEvent): void {
    if (!this.#pane.position) return;
    const start = this.#measure();
    const move = (x: number, y: number): void => this.#change(gesture, start, x, y);
    followPress(event, event.currentTarget as HTMLElement, { move });
  }

  onKeydown(gesture: Gesture, event: KeyboardEvent): void {
    const key = plainKey(event);
    if (!this.#pane.position || (key !== 'Home' && !Object.hasOwn(ARROWS, key))) return;
    event.preventDefault();
    if (key === 'Home') return this.forget();
    const step = event.shiftKey ? 5 * KEY_STEP : KEY_STEP;
    const [x, y] = ARROWS[key]!;
    this.#change(gesture, this.#measure(), x * step, y * step);
  }

  get #side(): 'left' | 'right' {
    return this.#pane.position.endsWith('left') ? 'left' : 'right';
  }

  #measure(): Place {
    const { offsetWidth: width, offsetHeight: height } = this.#pane;
    const style = getComputedStyle(this.#pane);
    return { side: parseFloat(style[this.#side]), top: parseFloat(style.top), width, height };
  }

  #change(gesture: Gesture, from: Place, x: number, y: number): void {
    const inwards = this.#side === 'left' ? x : -x;
    if (gesture === 'move') {
      return this.#apply({ ...from, side: from.side + inwards, top: from.top + y });
    }
    if (y) this.#height = Math.max(LEAST_HEIGHT, from.height + y);
    const { clientWidth } = this.#pane.ownerDocument.documentElement;
    const widest = Math.max(LEAST_WIDTH, clientWidth - from.side - MARGIN);
    this.#apply({ ...from, width: clamp(from.width + inwards, LEAST_WIDTH, widest) });
  }

  #apply(place: Place): void {
    const width = `min(${place.width}px, 100%)`;
    const top = `clamp(0px, ${place.top}px, 100% - var(--_least-height))`;
    const height = this.#height ? `${this.#height}px` : 'var(--_most-height)';
    this.#isPlaced = true;
    Object.assign(this.#pane.style, {
      left: 'auto',
      right: 'auto',
      bottom: 'auto',
      [this.#side]: `clamp(0px, ${place.side}px, 100% - ${width})`,
      top,
      width,
      maxHeight: `min(${height}, 100% - ${top} - ${MARGIN}px)`,
    });
  }
}
