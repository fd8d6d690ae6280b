// The widget for a property, and the form in which that widget reads it.
import { isInstance } from '../core/instance.js';
import { roundStep } from '../core/numbers.js';
import { asFlag, asNumber, asText } from '../core/readers.js';
import { warnOfUnknownKeys } from '../core/unknown-keys.js';
import { shaoscript } from '../dashboard/create.js';
import type { Member } from '../elements/base/member.js';
import { doubtAbout } from '../interact/doubts.js';
import { planSlider, type WidgetPlan } from '../interact/settings.js';
import { adopt } from '../ports/adopt.js';
import { parse } from '../shaoscript/parse.js';
import { wordForTag } from '../shaoscript/words.js';
import { ColorForm, hasAlpha, isColor } from './color-form.js';
import { choosesSeveral } from './display.js';
import { SETTING_KEYS, type Settings } from './entry.js';
import * as forms from './form.js';
import type { Property } from './property.js';

/** One key or one pixel changes a number by about a tenth of its first digit. */
function stepFor(value: unknown): number {
  const exponent = Math.floor(Math.log10(Math.abs(value as number))) - 1;
  return Number.isFinite(exponent) ? Number(`1e${Math.min(exponent, 0)}`) : 0.1;
}

function numberPlan({ min, max, step, log }: Settings, held: unknown, owner: string): WidgetPlan {
  if (min === undefined || max === undefined) {
    const isWhole = Number.isInteger(step) && Number.isInteger(min ?? 0);
    return [isWhole ? 'shao-it' : 'shao-ft', { min, max, step: step ?? stepFor(held) }];
  }
  const [tag, properties] = planSlider({ min, max, step, log }, owner);
  const doubt = step !== undefined && doubtAbout([min, max, step].map(asNumber));
  if (doubt && tag !== 'shao-fls') console.warn(`${owner} ${doubt}`);
  if (step !== undefined || tag === 'shao-fls') return [tag, properties];
  return [tag, { ...properties, step: roundStep(asNumber(max) - asNumber(min)) }];
}

/** Undefined if neither the settings nor the value tell. */
function planFor(
  settings: Settings,
  key: string,
  held: unknown,
  owner: string,
): WidgetPlan | undefined {
  const { options, multiple, min, max, step } = settings;
  const hasBounds = min !== undefined && max !== undefined;
  if (options) return [asFlag(multiple) ? 'shao-sm' : 'shao-dd', { options }];
  if (isColor(key, held) && !(typeof held === 'number' && hasBounds)) return ['shao-color', {}];
  if (isInstance(held, Date)) return ['shao-date', { min, max }];
  if (forms.isVector(held)) return ['shao-vector', { min, max, step }];
  if (typeof held === 'number' || hasBounds) return numberPlan(settings, held, owner);
  if (typeof held === 'boolean') return ['shao-checkbox', {}];
  if (typeof held === 'function') return ['shao-btn', {}];
  if (typeof held === 'string') return [held.includes('\n') ? 'shao-textarea' : 'shao-text', {}];
}

function fromWord(word: string, { min, max, step, options, multiple }: Settings): HTMLElement {
  // A keyword such as `xy_pad` counts only with a parameter.
  const script = word.includes('$') ? word : `${word}$N=_`;
  const { tag, props } = parse(script);
  if (tag === 'shao-label' && props.value !== undefined) {
    const hint = /Did you mean [^?]*\?/.exec(parse(`@${word}`).warnings[0]?.message ?? '');
    throw new Error(`"${word}" is no shaoscript word. ${hint ?? ''}`.trim());
  }
  const element = shaoscript<HTMLElement>(script);
  const known = wordForTag(tag)!.properties;
  for (const [key, value] of Object.entries({ min, max, step, options, multiple })) {
    if (value !== undefined && known.includes(key)) Reflect.set(element, key, value);
  }
  return element;
}

/** Gives an element its name and the settings that all have. */
export function asMember(element: HTMLElement, property: Property, settings: Settings): Member {
  const member = adopt(element);
  const { label, tooltip, disabled, showIf, enableIf } = settings;
  for (const [key, value] of Object.entries({ tooltip, disabled, showIf, enableIf })) {
    if (value !== undefined) Reflect.set(member, key, value);
  }
  member.name = property.name;
  member.description = asText(label ?? (member.description || property.key));
  const takesInput = member.kind === 'input' || member.kind === 'action';
  if (takesInput && !member.settings.mode) member.mode = 'interactive';
  return member;
}

/** The element that the settings ask for, or else `tag` or the one that suits the value, if any. */
export function elementFor(
  property: Property,
  settings: Settings,
  held: unknown,
  tag?: string,
): HTMLElement | undefined {
  const owner = `controls: "${property.name}"`;
  warnOfUnknownKeys(owner, Object.keys(settings), SETTING_KEYS);
  if (settings.widget) return fromWord(asText(settings.widget), settings);
  const plan: WidgetPlan | undefined = tag
    ? [tag, {}]
    : planFor(settings, property.key, held, owner);
  return plan && Object.assign(document.createElement(plan[0]), plan[1]);
}

const FORMS_BY_TAG: Readonly<Record<string, forms.Form>> = {
  'shao-btn': forms.FUNCTION,
  'shao-output': forms.ANY,
};

const FORMS_BY_READING: Readonly<Record<string, forms.Form>> = {
  number: forms.NUMBER,
  positive: forms.NUMBER,
  range: forms.VECTOR,
  vector: forms.VECTOR,
  point: forms.POINT,
  boolean: forms.BOOLEAN,
  text: forms.TEXT,
  date: forms.DATE,
  days: forms.DAYS,
  moment: forms.MOMENT,
  time: forms.TIME,
};

export function formFor({ widget, kind }: Member, { max }: Settings, held: unknown): forms.Form {
  const tag = widget.localName;
  if (tag === 'shao-color') {
    const picker = widget as HTMLElementTagNameMap[typeof tag];
    picker.alpha ||= hasAlpha(held);
    return new ColorForm(picker.alpha, max === undefined ? undefined : asNumber(max));
  }
  if (choosesSeveral(widget)) return forms.LIST;
  const form = FORMS_BY_TAG[tag] ?? FORMS_BY_READING[wordForTag(tag)?.value ?? ''] ?? forms.ANY;
  if (kind === 'input') return form;
  return form === forms.TEXT ? forms.AS_TEXT : form === forms.NUMBER ? forms.FINITE : form;
}
