import { isPlainObject } from '../core/equal.js';
import { messageOf, quote } from '../core/errors.js';
import { isInstance } from '../core/instance.js';
import { warnOfUnknownKeys } from '../core/unknown-keys.js';
import { shaoscript } from '../dashboard/create.js';
import { isTuple, tuple } from '../shaoscript/tuple.js';
import { doubtAbout } from './doubts.js';
import { CHOICE_KEYS, planChoice, planSlider, SLIDER_KEYS, type WidgetPlan } from './settings.js';

const FIXED = Symbol.for('shaolin.fixed');

export interface Fixed<T> {
  [FIXED]: T;
}

/** Marks an argument of `interact` or `bind` that gets no widget and is passed as it is. */
export const fixed = <T>(value: T): Fixed<T> => ({ [FIXED]: value });

export const isFixed = (value: unknown): value is Fixed<unknown> => FIXED in Object(value);

export const unfix = (value: unknown): unknown => (isFixed(value) ? value[FIXED] : value);

const create = (...[tag, properties]: WidgetPlan): HTMLElement =>
  Object.assign(document.createElement(tag), properties);

const isNumbers = (list: unknown[]): list is number[] =>
  list.every((item) => typeof item === 'number');

/** `owner` is how a warning names the argument. */
function sliderFor(numbers: number[], owner: string): HTMLElement {
  const slider = shaoscript(tuple(...numbers));
  const doubt = doubtAbout(numbers);
  if (doubt) console.warn(`${owner} ${doubt}`);
  return slider;
}

function widgetFrom(abbreviation: unknown, owner: string): HTMLElement {
  if (isInstance(abbreviation, HTMLElement)) return abbreviation;
  if (typeof abbreviation === 'string') return create('shao-text', { defaultValue: abbreviation });
  if (isInstance(abbreviation, Date)) return create('shao-date', { defaultValue: abbreviation });
  if (typeof abbreviation === 'boolean') return shaoscript(abbreviation);
  if (typeof abbreviation === 'number') return sliderFor([abbreviation], owner);
  if (Array.isArray(abbreviation)) {
    const { length } = abbreviation;
    if (length >= 2 && length <= 4 && isNumbers(abbreviation))
      return sliderFor(abbreviation, owner);
    if (isTuple(abbreviation)) return shaoscript(abbreviation);
    return create('shao-dd', { options: abbreviation });
  }
  if (isPlainObject(abbreviation) && 'options' in abbreviation) {
    warnOfUnknownKeys(owner, Object.keys(abbreviation), CHOICE_KEYS);
    return create(...planChoice(abbreviation));
  }
  if (isPlainObject(abbreviation) && ('min' in abbreviation || 'max' in abbreviation)) {
    warnOfUnknownKeys(owner, Object.keys(abbreviation), SLIDER_KEYS);
    return create(...planSlider(abbreviation, owner));
  }
  throw new Error(`${quote(abbreviation)} fits no widget`);
}

/** The widget that an argument of `interact` stands for. */
export function widgetFor(name: string, abbreviation: unknown): HTMLElement {
  const owner = `interact: argument "${name}"`;
  try {
    return widgetFrom(abbreviation, owner);
  } catch (error) {
    const hint =
      'Use { min, max } for a slider, { options: [...] } for a choice, or fixed(value) for a constant.';
    throw new Error(`${owner}: ${messageOf(error)}\n${hint}`, { cause: error });
  }
}
