// What the rules of grammar.ne build.
import type { Token } from './lexer.js';
import { unquote } from './quotes.js';
import { markAsTuple } from './tuple.js';
import { Scalar } from './values.js';

/** Grows the list in place. The grammar is unambiguous, so no other parse shares it. */
export function append(parts: [unknown[], ...unknown[]]): unknown[] {
  parts[0].push(parts.at(-1));
  return parts[0];
}

export const empty = (): unknown[] => [];

export const second = (parts: unknown[]): unknown => parts[1];

export function valueOf([{ text, offset }]: [Token]): Scalar {
  if (/^[-+−.\d]/.test(text)) {
    return new Scalar(+text.replace(/_/g, '').replace('−', '-'), offset, /[.e]/i.test(text));
  }
  if (/^\w/.test(text)) return new Scalar(/^n/i.test(text) ? null : /^t/i.test(text), offset);
  return new Scalar(unquote(text), offset);
}

/** As in Python, it is the comma that makes a tuple of one item: `(5)` is 5. */
export function tupleOf(parts: [unknown[] | Token, ...Token[]]): unknown {
  const items = Array.isArray(parts[0]) ? parts[0] : [];
  return items.length === 1 && parts.length === 2 ? items[0] : markAsTuple(items);
}

export const entry = ([key, , value]: [Token, Token, unknown]): [string, unknown] => [
  String(valueOf([key]).value),
  value,
];

export const dict = ([, entries]: [Token, [string, unknown][]]): Map<string, unknown> =>
  new Map(entries);
