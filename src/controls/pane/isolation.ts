// Keeps what the user does to a pane from the page's handlers, such as a game's or a camera's.
import { isInstance } from '../../core/instance.js';

const NOT_TYPED_IN = /^(range|checkbox|radio|color|file|button|submit|reset|image)$/;
const STEP_KEYS = /^(Arrow|Page|Home$|End$)/;

const isTextField = (target: unknown): boolean =>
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

/** Another library's control may follow its drag from the window, so only ours are kept to the end. */
function isOurs(event: Event): boolean {
  const target = event.composedPath()[0] as Element;
  const { host } = target.getRootNode() as Partial<ShadowRoot>;
  return [target, host].some((element) => element?.localName.startsWith('shao-'));
}

/** A drag that began elsewhere and passes over the pane is left alone, and so is hovering. */
function keepDrags(pane: HTMLElement, device: 'pointer' | 'mouse'): void {
  let endPress: (() => void) | undefined;
  pane.addEventListener(`${device}down`, (start) => {
    stop(start);
    endPress?.();
    if (!isOurs(start)) return;
    const press = new AbortController();
    const { signal } = press;
    const end = (endPress = (): void => press.abort());
    const idOf = (event: Event): number => (event as PointerEvent).pointerId;
    const onDocument = (event: Event): void => {
      const { type, buttons } = event as MouseEvent;
      // Another finger may be on the canvas.
      if (device === 'pointer' && idOf(event) !== idOf(start)) return;
      // A native list swallows the release.
      if (type.endsWith('move') && !buttons) return end();
      // Later, since a click follows.
      if (/up|cancel/.test(type)) setTimeout(end);
      if (!event.composedPath().includes(pane)) stop(event);
    };
    for (const type of [`${device}move`, `${device}up`, 'pointercancel']) {
      pane.addEventListener(type, stop, { signal });
      pane.ownerDocument.addEventListener(type, onDocument, { capture: true, signal });
    }
    if (device !== 'mouse') return;
    pane.ownerDocument.addEventListener('click', onDocument, { capture: true, signal });
    // A new press elsewhere can come before the timer.
    pane.ownerDocument.addEventListener('mousedown', end, { capture: true, signal });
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
