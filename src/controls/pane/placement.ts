import { clamp } from '../../core/numbers.js';
import { plainKey } from '../../elements/base/typing.js';
import { followPress } from './pointer.js';

export const CORNERS = ['top-right', 'top-left', 'bottom-right', 'bottom-left'] as const;

export type Corner = (typeof CORNERS)[number];

// In pixels.
const MARGIN = 8;
const LEAST_WIDTH = 220;
const LEAST_HEIGHT = 96;
const BAR_HEIGHT = 28;
const KEY_STEP = 10;

const ARROWS: Readonly<Record<string, [x: number, y: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const PROPERTIES = ['top', 'bottom', 'left', 'right', 'width', 'max-height'];

const OFFSETS = ['--_inwards', '--_below'] as const;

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

const sideOf = ({ position }: FloatingPane): 'left' | 'right' =>
  position.endsWith('left') ? 'left' : 'right';

function measure(pane: FloatingPane): Place {
  const { offsetWidth: width, offsetHeight: height } = pane;
  const style = getComputedStyle(pane);
  return { side: parseFloat(style[sideOf(pane)]), top: parseFloat(style.top), width, height };
}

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

  /** Takes the first place from its corner inwards that no pane has. With none, it leaves their titles free. */
  makeRoom(): void {
    const pane = this.#pane;
    for (const property of OFFSETS) pane.style.removeProperty(property);
    if (!pane.position || !pane.isConnected || this.#isPlaced) return;
    const { documentElement } = pane.ownerDocument;
    const taken = [...documentElement.querySelectorAll<FloatingPane>('shao-pane:defined')]
      .filter((other) => other !== pane && other.position === pane.position)
      .map((other) => measure(other))
      .sort((a, b) => a.side - b.side);
    if (!taken.length) return;
    const width = pane.offsetWidth;
    let side = MARGIN;
    for (const other of taken) {
      if (other.side < side + width) side = Math.max(side, other.side + other.width + MARGIN);
    }
    const fits = side + width <= documentElement.clientWidth;
    const offset = fits ? side - MARGIN : taken.length * (BAR_HEIGHT + MARGIN);
    pane.style.setProperty(OFFSETS[fits ? 0 : 1], `${offset}px`);
  }

  onPointerdown(gesture: Gesture, event: PointerEvent): void {
    if (!this.#pane.position) return;
    const start = measure(this.#pane);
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
    this.#change(gesture, measure(this.#pane), x * step, y * step);
  }

  #change(gesture: Gesture, from: Place, x: number, y: number): void {
    const inwards = sideOf(this.#pane) === 'left' ? x : -x;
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
      [sideOf(this.#pane)]: `clamp(0px, ${place.side}px, 100% - ${width})`,
      top,
      width,
      maxHeight: `min(${height}, 100% - ${top} - ${MARGIN}px)`,
    });
  }
}
