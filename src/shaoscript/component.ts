// One word, or one literal, becomes the tag and properties of one component.
import { type Place, quoted } from './errors.js';
import { readHead, warnIfMistyped } from './head.js';
import { propertyForKey, readingOf, snakeCase } from './keys.js';
import { widgetForLiteral } from './notation.js';
import { optionFinder } from './options.js';
import { readParameter } from './readings.js';
import type { SpecNode } from './spec.js';
import { fixForKey } from './suggestions.js';
import { isNumber } from './values.js';
import { type Parameter, parseWord } from './word-syntax.js';
import { type Word, wordForKeyword } from './words.js';

type Props = SpecNode['props'];

/** The parameter that set each property. */
type Given = Map<string, Parameter>;

// `v` is short for `visible`, but is often written for the value. It sets `visible` only before
// these texts, so `txt$v=no` and `dd$v=on` set a value. This list does not say what they mean.
const TEXTS_FOR_VISIBLE: ReadonlySet<string> = new Set(['0', '1', 'true', 'false', 'none', 'null']);

/** The property that a parameter sets, or undefined if the word has none for its key. */
function propertyFor(word: Word, parameter: Parameter, place: Place): string | undefined {
  const { key, keyOffset, text } = parameter;
  const meansValue =
    key.toLowerCase() === 'v' && word.value && !TEXTS_FOR_VISIBLE.has(text.toLowerCase());
  if (!meansValue) return propertyForKey(word, key);
  place
    .plus(keyOffset)
    .warn(() => 'v is short for visible, but is read here as the value. Write val.');
  return 'value';
}

function warnOfUnknownKey(word: Word, key: string, place: Place): void {
  const name = word.keywords[0];
  place.warn(() => `${name} has no key ${quoted(key)}, so it is ignored. ${fixForKey(word, key)}`);
}

/** `d=Size$min=0` and `d=Size & min=0` are all description, which is seldom what was meant. */
function warnOfSwallowedKey(word: Word, text: string, place: Place): void {
  const match = /^([^'"‘“([{$&]*)[$&] ?(\w+) ?=/.exec(text);
  if (match && propertyForKey(word, match[2]!)) {
    place
      .plus(match[1]!.length)
      .warn(
        () => `${match[2]} is read as text here. To set it, write &${match[2]}= with no spaces.`,
      );
  }
}

function applyParameters(word: Word, props: Props, parameters: Parameter[], place: Place): Given {
  const given: Given = new Map();
  for (const parameter of parameters) {
    const { key, keyOffset, text, offset } = parameter;
    const property = propertyFor(word, parameter, place);
    if (!property) {
      warnOfUnknownKey(word, key, place.plus(keyOffset));
      continue;
    }
    if (given.has(property)) {
      place.plus(keyOffset).warn(() => `${snakeCase(property)} is set twice. The last one counts.`);
    }
    given.set(property, parameter);
    const value = readParameter(readingOf(word, property), property, text, place.plus(offset));
    if (value === undefined) delete props[property];
    else props[property] = value;
    if (text.includes('=')) warnOfSwallowedKey(word, text, place.plus(offset));
  }
  return given;
}

/** Refuses bounds that cross, a step that is not positive, and a range that runs backwards. */
function checkOrder(word: Word, props: Props, placeOf: (property: string) => Place): void {
  const { min = word.bounds?.[0], max = word.bounds?.[1], step, value } = props;
  // Moments may be in different zones, so their texts do not tell. The element checks those.
  if (min != null && max != null && min > max && word.value !== 'moment') {
    const fix = 'min' in props && 'max' in props ? 'Swap them.' : 'Set both min and max.';
    placeOf('min' in props ? 'min' : 'max').fail(`min (${min}) is above max (${max}). ${fix}`);
  }
  if (isNumber(step) && step <= 0) {
    placeOf('step').fail(`step must be a positive number, not ${step}.`);
  }
  const isRange = word.value === 'range' || word.value === 'days';
  if (isRange && Array.isArray(value) && value[0]! > value[1]!) {
    placeOf('value').fail(`The range (${value}) runs backwards. Put the low end first.`);
  }
}

/** Replaces the value by the option, or the options, that it stands for. `typed` is its text. */
function matchSelection(word: Word, props: Props, typed: string | undefined, place: Place): void {
  const { options, value } = props;
  if (value === undefined) return;
  // Without options the value is kept as it is, and the element matches it once it has some.
  const find = options ? optionFinder(options, place) : (item: typeof value) => item;
  if (word.value === 'option' && !props.multiple) props.value = find(value, typed);
  else if (Array.isArray(value)) props.value = value.map((item) => find(item));
  else props.value = value === null || typed === '' ? [] : [find(value, typed)];
}

/** Whether a widget from object notation must be float, as `(0,10)$step=0.5` must. */
function needsFloat({ min, max, step, value }: Props, typedValue = ''): boolean {
  const numbers = [min, max, step].concat(value);
  return (
    numbers.some((number) => isNumber(number) && number % 1 !== 0) || /\.|\de/i.test(typedValue)
  );
}

const FLOAT_TAGS = new Map([
  ['shao-is', 'shao-fs'],
  ['shao-it', 'shao-ft'],
  ['shao-ir', 'shao-fr'],
]);

/** Checks the properties against each other, once all are set, and makes the node. */
function finish(
  word: Word,
  props: Props,
  given: Given,
  isLiteral: boolean,
  place: Place,
): SpecNode {
  const placeOf = (property: string): Place => place.plus(given.get(property)?.offset ?? 0);
  const typedValue = given.get('value')?.text;
  if (word.value === 'option' || word.value === 'selection') {
    matchSelection(word, props, typedValue, placeOf('value'));
  } else if (!word.custom) checkOrder(word, props, placeOf);
  const isFloat = isLiteral && needsFloat(props, typedValue);
  const floatTag = isFloat ? FLOAT_TAGS.get(word.tag) : undefined;
  return { tag: floatTag ?? word.tag, props, children: [] };
}

export function componentFromLiteral(literal: unknown, place: Place): SpecNode {
  const [keyword, props] = widgetForLiteral(literal, place);
  return finish(wordForKeyword(keyword)!, props, new Map(), true, place);
}

export function componentFromWord(text: string, hasChildren: boolean, place: Place): SpecNode {
  const syntax = parseWord(text);
  const { mode, head, parameters } = syntax;
  const headPlace = place.plus(head.offset);
  const [keyword, props, form] = readHead(syntax, hasChildren, headPlace);
  const word = wordForKeyword(keyword)!;
  if (mode) props.mode = mode === '@' ? 'interactive' : 'active';
  // A mistyped keyword gets one warning. The keys that a label lacks are dropped without more.
  const isMistyped = form === 'text' && warnIfMistyped(syntax, headPlace);
  const used = isMistyped ? parameters.filter(({ key }) => propertyForKey(word, key)) : parameters;
  return finish(word, props, applyParameters(word, props, used, place), form === 'literal', place);
}
