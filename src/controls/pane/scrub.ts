// Dragging the label of a number changes the number.
import { isInstance } from '../../core/instance.js';
import { addSteps, type Scale } from '../../core/numbers.js';
import { followPress } from './pointer.js';

/** A slider's whole track, in pixels of the drag. A number field takes a step for each pixel. */
const TRACK = 200;
const COARSE = 10;
const FINE = 0.1;

const NUMBER_TAGS = /^shao-(fs|is|fls|ft|it)$/;

/** What is used of a slider or a number field. The methods are those that a subclass has. */
interface NumberWidget {
  readonly localName: string;
  readonly value: number;
  readonly step: number;
  readonly inactive: boolean;
  readonly continuousUpdate: boolean;
  /** Only a slider has one. */
  readonly scale?: Scale;
  edit(value: number): void;
  commit(): void;
}

function widgetOf(label: HTMLElement): NumberWidget | undefined {
  const widget = (label.getRootNode() as { host?: NumberWidget }).host;
  if (!widget || !NUMBER_TAGS.test(widget.localName) || widget.inactive) return undefined;
  // Such a slider must not pass through the values on the way, and could not show them otherwise.
  const waitsForRelease = widget.scale && !widget.continuousUpdate;
  return waitsForRelease || !Number.isFinite(widget.value) ? undefined : widget;
}

function scrub(start: PointerEvent, label: HTMLElement, widget: NumberWidget): void {
  const { scale, step } = widget;
  const direction = getComputedStyle(label).direction === 'rtl' ? -1 : 1;
  let { value } = widget;
  let lastX = 0;
  let steps = 0;
  followPress(start, label, {
    move(x, _, { shiftKey, altKey }) {
      const speed = shiftKey ? COARSE : altKey ? FINE : 1;
      steps += (x - lastX) * direction * speed * (scale ? scale.steps / TRACK : 1);
      lastX = x;
      // Only a float field has values between its steps.
      const unit = altKey && widget.localName === 'shao-ft' ? FINE : 1;
      const count = Math.trunc(steps / unit + Math.sign(steps) * 1e-9);
      if (!count) return;
      steps -= count * unit;
      widget.edit(
        scale?.move(value, count) ?? addSteps(value, count, +(step * unit).toPrecision(12)),
      );
      // From the value that it took, so that turning back at a bound acts at once.
      value = widget.value;
    },
    end: () => widget.commit(),
  });
}

export function scrubLabelsIn(pane: HTMLElement): void {
  const onPointer = (event: PointerEvent): void => {
    const [label] = event.composedPath();
    if (!isInstance(label, HTMLLabelElement) || !label.part.contains('label')) return;
    const widget = widgetOf(label);
    if (widget) label.style.cssText = 'cursor:ew-resize;user-select:none;-webkit-user-select:none';
    else if (label.style.cursor) label.removeAttribute('style');
    if (widget && event.type === 'pointerdown') scrub(event, label, widget);
  };
  pane.addEventListener('pointerdown', onPointer);
  // Not `pointerover`, which stays inside a widget when the pointer moves from one of its parts to another.
  pane.addEventListener('pointermove', (event) => event.buttons || onPointer(event));
}
