import { isPlainObject } from '../core/equal.js';
import { messageOf, quote } from '../core/errors.js';
import { isInstance } from '../core/instance.js';
import { shaoscript } from '../dashboard/create.js';
import { isTuple, tuple } from '../shaoscript/tuple.js';

const FIXED = Symbol.for('shaolin.fixed');

export interface Fixed<T> {
  [FIXED]: T;
}

/** Marks an argument of `interact` or `bind` that gets no widget and is passed as it is. */
export const fixed = <T>(value: T): Fixed<T> => ({ [FIXED]: value });

export const isFixed = (value: unknown): value is Fixed<unknown> => FIXED in Object(value);

export const unfix = (value: unknown): unknown => (isFixed(value) ? value[FIXED] : value);

const create = (tag: string, properties: object): HTMLElement =>
  Object.assign(document.createElement(tag), properties);

function widgetFrom(abbreviation: unknown): HTMLElement {
  if (isInstance(abbreviation, HTMLElement)) return abbreviation;
  if (typeof abbreviation === 'string') return create('shao-text', { defaultValue: abbreviation });
  if (isInstance(abbreviation, Date)) return create('shao-date', { defaultValue: abbreviation });
  if (
    typeof abbreviation === 'number' ||
    typeof abbreviation === 'boolean' ||
    isTuple(abbreviation)
  ) {
    return shaoscript(abbreviation);
  }
  if (Array.isArray(abbreviation)) {
    const { length } = abbreviation;
    const isSlider =
      length >= 2 && length <= 4 && abbreviation.every((item) => typeof item === 'number');
    return isSlider
      ? shaoscript(tuple(...abbreviation))
      : create('shao-dd', { options: abbreviation });
  }
  if (isPlainObject(abbreviation) && 'options' in abbreviation) {
    return create('shao-dd', { options: abbreviation.options, defaultValue: abbreviation.value });
  }
  throw new Error(`${quote(abbreviation)} fits no widget`);
}

/** The widget that an argument of `interact` stands for. */
export function widgetFor(name: string, abbreviation: unknown): HTMLElement {
  try {
    return widgetFrom(abbreviation);
  } catch (error) {
    const hint = 'Use { options: [...] } for a choice, or fixed(value) for a constant.';
    throw new Error(`interact: argument "${name}": ${messageOf(error)}\n${hint}`, { cause: error });
  }
}
