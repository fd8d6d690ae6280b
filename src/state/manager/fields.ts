import { same } from '../../core/equal.js';
import { quote } from '../../core/errors.js';
import { isGoverned } from '../../dashboard/conditions.js';
import { readAttributes, replaced, settableProperties } from '../../dashboard/state/attributes.js';
import { Restoration } from '../../dashboard/state/restoration.js';
import {
  cssName,
  readTrait,
  TRAITS,
  writeTrait,
  type Place,
} from '../../dashboard/state/traits.js';
import type { Member } from '../../elements/base/member.js';
import { holderOf } from '../../ports/foreign-member.js';
import { snakeCase } from '../../shaoscript/keys.js';

/** One thing that the manager can edit: a layout trait of an element, or a widget's property. */
export interface Field {
  name: string;
  editor: 'keyword' | 'length' | 'flag' | 'text';
  keywords?: string[];
  /** The element that a layout trait is on. */
  element?: HTMLElement;
  /** Whether text can be tried as it is typed. A half-typed bound would clamp the value. */
  previews: boolean;
  isSet(): boolean;
  /** Its value as it can be typed back. Empty for a layout trait that is not set. */
  text(): string;
  /** What is in effect, set or not. */
  current(): string;
  /** Undefined returns to the default. Returns why the text could not be used. */
  write(text?: string): string | undefined;
}

const ALIGN = ['flex-start', 'center', 'flex-end', 'stretch'];
const SPREAD = ['space-between', 'space-around', 'space-evenly'];

/** Traits that are not here are lengths. */
const KEYWORDS: Record<string, string[]> = {
  align_content: [...ALIGN, ...SPREAD],
  align_items: [...ALIGN, 'baseline'],
  align_self: ['auto', ...ALIGN, 'baseline'],
  justify_content: ['flex-start', 'center', 'flex-end', ...SPREAD],
  border: ['0px', '1px solid', '2px solid', '1px dashed', '1px dotted'],
  display: ['block', 'flex', 'inline-block', 'inline-flex', 'grid', 'none'],
  flex: ['0 0 auto', '0 1 auto', '1 1 auto', '1 1 0%', '2 1 0%'],
  flex_flow: ['row', 'column', 'row-reverse', 'column-reverse', 'wrap', 'column wrap'],
  overflow: ['visible', 'hidden', 'auto', 'scroll'],
  visibility: ['visible', 'hidden'],
  orientation: ['horizontal', 'vertical'],
  button_style: ['primary', 'success', 'info', 'warning', 'danger'],
};

export const SIZES = ['width', 'height', 'min_width', 'max_width', 'min_height', 'max_height'];
const GRID = ['padding', 'margin', 'justify_content', 'align_items', 'align_self', 'align_content'];
const others = TRAITS.filter((trait) => ![...GRID, ...SIZES].includes(trait));
const OFFSETS = ['top', 'right', 'bottom', 'left'];
const GROUPS: Record<string, string[]> = {
  Grid: GRID,
  'W&H': SIZES,
  Other: [...others.filter((trait) => !OFFSETS.includes(trait)), ...OFFSETS],
};

// These decide what a dashboard computes, not how it looks.
const NOT_STYLING: ReadonlySet<string> = new Set(['mode', 'options', 'playing']);

const FREE_TEXT: ReadonlySet<string> = new Set(['description', 'tooltip', 'placeholder', 'titles']);

const keywordsOf = (name: string): string[] | undefined =>
  Object.hasOwn(KEYWORDS, name) ? KEYWORDS[name] : undefined;

function traitField(element: HTMLElement, name: string): Field {
  const keywords = keywordsOf(name);
  return {
    name,
    editor: keywords ? 'keyword' : 'length',
    keywords,
    element,
    previews: true,
    isSet: () => !!readTrait(element, name),
    text: () => readTrait(element, name),
    current: () => getComputedStyle(element).getPropertyValue(cssName(name)),
    write(text = '') {
      const value = text.replace(/\s/g, ' ').replace(/; *$/, '').trim();
      if (value && !CSS.supports(cssName(name), value)) {
        return `${quote(value)} is not a valid ${cssName(name)}.`;
      }
      writeTrait(element, name, value);
    },
  };
}

function propertyField(member: Member, property: string): Field {
  const name = snakeCase(property);
  const keywords = keywordsOf(name);
  const value = (): unknown => Reflect.get(holderOf(member, property), property);
  const type = typeof value();
  const text = (): string => [value() ?? ''].flat().join(', ');
  return {
    name,
    editor: type === 'boolean' ? 'flag' : keywords ? 'keyword' : 'text',
    keywords,
    previews: FREE_TEXT.has(property),
    isSet() {
      const originals = replaced.get(member);
      return !!originals?.has(property) && !same(originals.get(property), value());
    },
    text,
    current: text,
    write(input) {
      const attributes = readAttributes(member);
      if (input === undefined) delete attributes[name];
      else if (type === 'boolean') attributes[name] = input === 'true';
      // An element that is not ours may not convert text itself.
      else attributes[name] = type === 'number' && input && !isNaN(+input) ? +input : input;
      const restoration = new Restoration();
      const entry = { widget_attrs: attributes };
      return restoration.run(() => restoration.component(member.name, member, entry))[0];
    },
  };
}

export function fieldsOf(member: Member, group: string, place: Place): Field[] {
  return (
    GROUPS[group]?.map((trait) => traitField(member[place], trait)) ??
    settableProperties(member)
      .filter((property) => !NOT_STYLING.has(property) && !isGoverned(member, property))
      .map((property) => propertyField(member, property))
  );
}
