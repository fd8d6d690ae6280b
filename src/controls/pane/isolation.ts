// Keeps what the user does to a pane from the page's handlers, such as a game's or a camera's.
import { isInstance } from '../../core/instance.js';

const NOT_TYPED_IN = /^(range|checkbox|radio|color|file|button|submit|reset|image)$/;
const STEP_KEYS = /^(Arrow|Page|Home$|End$)/;

export const isTextField = (target: unknown): boolean =>
  isInstance(target, HTMLInputElement)
    ? !NOT_TYPED_IN.test(target.type)
    : isInstance(target, HTMLElement) && (target.matches('textarea') || target.isContentEditable);

/** Whether the control that has the focus uses this key. */
function isUsed(event: KeyboardEvent): boolean {
  const { key, defaultPrevented } = event;
  const target = event.composedPath()[0] as HTMLElement;
  if (defaultPrevented || key === 'Tab') return true;
  if (isTextField(target) || target.matches('select')) return !/^F\d+$/.test(key);
  if (target.matches('[type=range],[type=radio],[role=slider]')) return STEP_KEYS.test(key);
  return target.matches('button,input,summary') && (key === ' ' || key === 'Enter');
}

function keepKeys(pane: HTMLElement): void {
  // A key that the page saw go down must be seen to come up, or a player would walk for ever.
  const kept = new Set<string>();
  pane.addEventListener('keydown', (event) => {
    const isKept = isUsed(event);
    if (isKept) event.stopPropagation();
    if (!isKept) kept.delete(event.code);
    else if (!event.repeat) kept.add(event.code);
  });
  pane.addEventListener('keypress', (event) => isUsed(event) && event.stopPropagation());
  pane.addEventListener('keyup', (event) => kept.delete(event.code) && event.stopPropagation());
}

const stop = (event: Event): void => event.stopPropagation();

/** A drag that began elsewhere and passes over the pane is left alone, and so is hovering. */
function keepDrags(pane: HTMLElement, device: 'pointer' | 'mouse'): void {
  let press: AbortController | undefined;
  pane.addEventListener(`${device}down`, (event) => {
    stop(event);
    press?.abort();
    const own = (press = new AbortController());
    const { signal } = own;
    for (const type of ['move', 'up', 'cancel'])
      pane.addEventListener(device + type, stop, { signal });
    const end = (): unknown => setTimeout(() => own.abort());
    for (const type of [`${device}up`, 'pointercancel']) {
      pane.ownerDocument.addEventListener(type, end, { capture: true, signal });
    }
  });
}

/** React and Svelte hear the clicks of all their elements at their root, so a click gets that far. */
function keepClicks(pane: HTMLElement): void {
  pane.addEventListener('click', (event) => {
    const path = event.composedPath();
    const outermost = path[path.indexOf(pane.ownerDocument.body) - 1];
    if (!outermost || outermost === pane) return stop(event);
    const stopThis = (heard: Event): unknown => heard === event && stop(event);
    outermost.addEventListener('click', stopThis);
    setTimeout(() => outermost.removeEventListener('click', stopThis));
  });
}

const GESTURES = [
  'wheel',
  'dblclick',
  'auxclick',
  'contextmenu',
  'touchstart',
  'touchmove',
  'touchend',
  'touchcancel',
];

export function isolate(pane: HTMLElement): void {
  keepKeys(pane);
  keepDrags(pane, 'pointer');
  keepDrags(pane, 'mouse');
  keepClicks(pane);
  for (const type of GESTURES) pane.addEventListener(type, stop, { passive: true });
}
