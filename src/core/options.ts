import { isObject, isPlainObject, same } from './equal.js';
import { Misfit, quote } from './errors.js';
import { isInstance } from './instance.js';
import { asList, readLiteral } from './literal.js';

/** Values, `[label, value]` pairs, or a label-to-value object. */
export type Options = readonly unknown[] | Readonly<Record<string, unknown>>;

export function asOptions(input: unknown): Options {
  const options = typeof input === 'string' ? readLiteral(input) : input;
  return isPlainObject(options) ? { ...options } : asList(options);
}

/** The text that stands for an option that was given without a label. */
export function labelOf(value: unknown): string {
  if (isInstance(value, Date)) return value.toJSON()?.replace('T00:00:00.000Z', '') ?? '';
  if (!isObject(value)) return String(value);
  const label = value.label ?? value.name;
  if (typeof label === 'string') return label;
  return isPlainObject(value) || Array.isArray(value) ? quote(value) : String(value);
}

const isPair = (item: unknown): item is [string, unknown] =>
  Array.isArray(item) && item.length === 2 && typeof item[0] === 'string';

const isJsonScalar = (value: unknown): boolean =>
  value === null ||
  typeof value === 'string' ||
  typeof value === 'boolean' ||
  Number.isFinite(value);

/** Options as labels and values, with look-up by value. */
export class OptionList {
  readonly labels: string[] = [];
  readonly values: unknown[] = [];
  readonly #byValue = new Map<unknown, number>();
  #byText?: Map<string, number>;

  constructor(options: Options) {
    const items: unknown[] = Array.isArray(options) ? options : Object.entries(options);
    items.forEach((item, index) => {
      const [label, value] = isPair(item) ? item : [labelOf(item), item];
      this.labels.push(label);
      this.values.push(value);
      if (!this.#byValue.has(value)) this.#byValue.set(value, index);
    });
  }

  /** The index of the option that equals this value, or -1. */
  indexOf(value: unknown): number {
    return (
      this.#byValue.get(value) ??
      (isObject(value) ? this.values.findIndex((option) => same(option, value)) : -1)
    );
  }

  /** The index of the option that `input` stands for, as its value, text, label or saved form, or -1. */
  find(input: unknown): number {
    const index = this.indexOf(input);
    if (index >= 0) return index;
    if (!isObject(input)) return this.#findText(String(input));
    if (typeof input.option !== 'string') return -1;
    return this.labels[input.index as number] === input.option
      ? (input.index as number)
      : this.labels.indexOf(input.option);
  }

  /** The option that `input` stands for. Throws if there is none. */
  pick(input: unknown): unknown {
    const index = this.find(input);
    if (index >= 0) return this.values[index];
    throw new Misfit(`${quote(input)} is not among the options ${quote(this.labels.slice(0, 20))}`);
  }

  /** A value as JSON that `find` takes back. An object is saved as its label and its index. */
  save(value: unknown): unknown {
    const index = this.indexOf(value);
    return isJsonScalar(value) || index < 0 ? value : { option: this.labels[index], index };
  }

  /** A value as a form submits it. */
  text(value: unknown): string {
    return isObject(value) ? (this.labels[this.indexOf(value)] ?? '') : String(value ?? '');
  }

  #findText(text: string): number {
    if (!this.#byText) {
      const byText = new Map<string, number>();
      // Values are entered last, so that they win over labels.
      this.labels.forEach((label, index) => byText.set(label, index));
      this.values.forEach((value, index) => {
        if (!isObject(value)) byText.set(String(value), index);
      });
      this.#byText = byText;
    }
    return this.#byText.get(text) ?? -1;
  }
}
