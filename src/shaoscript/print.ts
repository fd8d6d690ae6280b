import { readingOf, shortKey } from './keys.js';
import type { Reading } from './properties.js';
import type { Json, SpecNode } from './spec.js';
import { isNumber, isText } from './values.js';
import { isGuarded, wordForTag } from './words.js';

// Text needs quotes if it is empty, or has a character that means something in a word, a control
// character, or any space other than a plain one inside it.
const NEEDS_QUOTES = /[$&'"‘’“”„()[\]{}\p{Cc}\p{Cs}]|[^\S ]|^ | $|^$/u;
/** The readings that take text without quotes. */
const BARE_READINGS: ReadonlySet<Reading> = new Set([
  'text',
  'date',
  'moment',
  'time',
  'mode',
  'orientation',
  'buttonStyle',
]);
/** The readings for which `None` is a value, and not "leave the default". */
const NULLABLE_READINGS: ReadonlySet<Reading> = new Set(['page', 'option', 'any']);
const HEADING_MARKS = new Map([
  ['shao-title', '#'],
  ['shao-subtitle', '##'],
  ['shao-subsubtitle', '###'],
]);
const MODE_MARKS = new Map<unknown, string>([
  ['interactive', '@'],
  ['active', '/'],
]);

/** From how JSON writes a quote between double quotes to how it is written between single ones. */
const REQUOTED = new Map([
  ["'", "\\'"],
  ['\\"', '"'],
]);

const unicodeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Text in single quotes. Unusual spaces are escaped, since `parse` would turn some into plain ones. */
function printString(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (match) => REQUOTED.get(match) ?? match)
    .replace(/[^\S ]/g, unicodeEscape);
  return `'${escaped}'`;
}

function printLiteral(value: Json | undefined): string {
  if (isText(value)) return printString(value);
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (isNumber(value) && Number.isFinite(value)) return String(value);
  if (!value || typeof value !== 'object') return 'None';
  if (Array.isArray(value)) return `[${value.map(printLiteral)}]`;
  const entries = Object.entries(value);
  return `{${entries.map(([key, item]) => `${printString(key)}:${printLiteral(item)}`)}}`;
}

/** The text of a parameter, or undefined for a value that stands for "not set". */
function printParameter(value: Json, reading: Reading): string | undefined {
  const literal = printLiteral(value);
  if (literal === 'None' && (value !== null || !NULLABLE_READINGS.has(reading))) return undefined;
  if (!BARE_READINGS.has(reading)) return literal;
  if (!isText(value)) return printString(String(value));
  return NEEDS_QUOTES.test(value) ? literal : value;
}

function printWord({ tag, props, children }: SpecNode): string {
  const word = wordForTag(tag);
  if (!word?.keywords.length)
    throw new Error(`<${tag}> has no shaoscript word. Give it one with defineWord.`);
  const mark = MODE_MARKS.get(props.mode) ?? '';
  const headingMark = HEADING_MARKS.get(tag);
  let head = word.keywords[0]!;
  const parameters: string[] = [];
  for (const [property, value] of Object.entries(props)) {
    if (!word.properties.includes(property) || (property === 'mode' && mark)) continue;
    const text = printParameter(value, readingOf(word, property));
    if (text === undefined) continue;
    const fitsHeading = property === 'value' && text === value && !text.startsWith('#');
    if (headingMark && fitsHeading) head = headingMark + text;
    else parameters.push(`${shortKey(property)}=${text}`);
  }
  // Alone, a guarded keyword would be a label, so it gets a parameter that sets nothing.
  if (isGuarded(head) && !mark && !parameters.length && !children.length) parameters.push('m=None');
  return mark + head + (parameters.length ? `$${parameters.join('&')}` : '');
}

/** Writes a spec, or any node of one, as outline text that parses to the same tree. */
export function print(root: SpecNode): string {
  const lines: string[] = [];
  const visit = (node: SpecNode, indent: string): void => {
    lines.push(indent + printWord(node));
    for (const child of node.children) visit(child, `${indent}  `);
  };
  visit(root, '');
  return lines.join('\n');
}
