import type { DashboardHandle } from '../../dashboard/handle.js';
import { memberPaths } from '../../dashboard/state/paths.js';

const POINTER_EVENTS = ['pointerdown', 'pointermove', 'pointerleave', 'mousedown', 'click'];

interface PickListener {
  /** Whether clicks only choose, and do not reach the widgets. */
  picking(): boolean;
  choose(path: string): void;
  hover(element?: HTMLElement): void;
  stopPicking(): void;
}

/** Tells which component of a dashboard is clicked, until `signal` aborts. */
export function listenForPicks(
  dashboard: DashboardHandle,
  manager: HTMLElement,
  listener: PickListener,
  signal: AbortSignal,
): void {
  function onPointer(event: Event): void {
    const { type } = event;
    const picking = listener.picking();
    const nodes = event.composedPath();
    if ((!picking && type !== 'pointerdown') || nodes.includes(manager)) return;
    if (type === 'pointerleave') return listener.hover();
    const paths = new Map<EventTarget, string>(
      memberPaths(dashboard).map(([path, { widget }]) => [widget, path]),
    );
    const element = nodes.find((node) => paths.has(node)) as HTMLElement | undefined;
    if (type === 'pointermove') return listener.hover(element);
    if (element && type === 'pointerdown') listener.choose(paths.get(element)!);
    if (!picking) return;
    event.stopPropagation();
    // Cancelling `pointerdown` would hide the `mousedown` that starts a drag or opens a list.
    if (type !== 'pointerdown') event.preventDefault();
    if (type === 'click') listener.stopPicking();
  }

  for (const type of POINTER_EVENTS) {
    dashboard.element.addEventListener(type, onPointer, { capture: true, signal });
  }
  addEventListener('keydown', ({ key }) => key === 'Escape' && listener.stopPicking(), { signal });
}

/** Outlines one element at a time. An animation does it without touching the element's own style. */
export class Highlight {
  #element?: HTMLElement;
  #animation?: Animation;

  show(element?: HTMLElement): void {
    if (element === this.#element) return;
    this.#element = element;
    this.#animation?.cancel();
    const outline = { outline: '2px dashed #d6409f', outlineOffset: '2px' };
    this.#animation = element?.animate([outline, outline], { fill: 'forwards' });
  }
}
