import { readingOf, shortKey } from './keys.js';
import type { Json, SpecNode } from './spec.js';
import { isNumber, isText } from './values.js';
import { type Reading, wordForTag } from './words.js';

// Anything that the lexer looks at, and any space but a single plain one between words.
const NEEDS_QUOTES = /[$&'"‘’“”„()[\]{}\p{Cc}\p{Cs}]|[^\S ]|^ | $|^$/u;
const BARE_READINGS: Reading[] = ['text', 'date', 'mode', 'orientation', 'buttonStyle'];
const NULLABLE_READINGS: Reading[] = ['page', 'option', 'any'];
const HEADING = /^shao-((?:sub)*)title$/;
const MODE_MARKS = new Map<unknown, string>([
  ['interactive', '@'],
  ['active', '/'],
]);

function printString(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (match) => (match === "'" ? "\\'" : match === '\\"' ? '"' : match))
    .replace(/[^\S ]/g, (space) => `\\u${space.charCodeAt(0).toString(16).padStart(4, '0')}`);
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

function printWord({ tag, props }: SpecNode): string {
  const word = wordForTag(tag);
  if (!word) throw new Error(`<${tag}> has no shaoscript word. Give it one with defineWord.`);
  const mark = MODE_MARKS.get(props.mode) ?? '';
  const subs = HEADING.exec(tag)?.[1];
  let head = word.keywords[0]!;
  const parameters: string[] = [];
  for (const [property, value] of Object.entries(props)) {
    if (!word.properties.includes(property) || (property === 'mode' && mark)) continue;
    const reading = readingOf(word, property);
    const isBare = BARE_READINGS.includes(reading);
    let text = printLiteral(value);
    if (text === 'None' && (value !== null || !NULLABLE_READINGS.includes(reading))) continue;
    if (isBare && isText(value) && !NEEDS_QUOTES.test(value)) text = value;
    else if (isBare && !isText(value)) text = printString(String(value));
    if (property === 'value' && subs !== undefined && text === value && text[0] !== '#') {
      head = '#'.repeat(subs.length / 3 + 1) + text;
    } else parameters.push(`${shortKey(property)}=${text}`);
  }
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
