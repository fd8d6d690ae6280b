import { blueprint, patch, type Attributes } from '../base/dom.js';
import type { NumberField } from './number-field.js';

/** `step` is "any" because a native step would snap a value that code has set. */
export const rangeBlueprint = (attributes: Attributes): (() => HTMLInputElement) =>
  blueprint('input', { type: 'range', step: 'any', ...attributes });

const newReadout = blueprint('input', { class: 'box', part: 'readout', autocomplete: 'off' });

interface ThumbView {
  label: string;
  disabled: boolean;
  /** These three are in the units of the track. */
  min: number;
  max: number;
  position: number;
  text: string;
  /** The number as it can be typed back. */
  plainText: string;
}

/** A native range input, and the readout that goes with it. */
export class Thumb {
  readonly range: HTMLInputElement;
  readonly readout = newReadout();
  readonly field: NumberField;
  /** The length of the text that it shows. */
  length = 0;

  constructor(range: HTMLInputElement, field: NumberField) {
    this.range = range;
    this.field = field;
  }

  show({ label, disabled, min, max, position, text, plainText }: ThumbView): void {
    const { range, readout, field } = this;
    patch(range, { min, max, disabled, 'aria-label': label, 'aria-valuetext': text });
    range.value = String(position);
    patch(readout, {
      disabled,
      'aria-label': `${label} value`,
      'aria-invalid': !!field.problem,
      'aria-describedby': field.problem && 'problem',
    });
    field.show(readout, text, plainText);
    this.length = text.length;
  }
}
