// List form: `[word]` or `[word, [children]]`, as text or as real arrays.
import type { Token } from '../core/literal/lexer.js';
import type { Entry } from './entry.js';
import { Place } from './errors.js';
import * as limits from './limits.js';
import { expectLiteral } from './literal.js';
import { quoteFamily } from './quotes.js';
import { literalLexer } from './tokens.js';
import { isTuple } from './tuple.js';
import { dictEntries, isElement, isText, Scalar, unwrap } from './values.js';

// How list form starts, in the letters of `shapeOf`: `['word']` or `['word', [`, perhaps after `name =`.
const LIST_START = /^(?<assignment>n=)?\[w(?:(?<children>,\[)|,?\]$)/;
const LIST_START_TOKENS = 7;

/** A token as one character: `w` for a string, `n` for a name, a mark as it is, and else `?`. */
function shapeOf({ type, text }: Token): string {
  if (type === 'scalar') return quoteFamily(text[0]) ? 'w' : '?';
  if (type === 'name') return 'n';
  return type === 'other' ? '?' : text;
}

/** Where the list starts, if the text is list form, perhaps after comments and `name =`. */
export function listFormStart(source: string): number | undefined {
  let shape = '';
  let start: number | undefined;
  let hasHeading = false;
  let isFirstInLine = true;
  for (const token of literalLexer(source)) {
    const { type, text, offset } = token;
    if (type === 'comment') {
      const isOutsideList = shape === '' || shape.endsWith(']');
      hasHeading ||= text.startsWith('#') && isFirstInLine && isOutsideList;
    } else if (type === 'space') {
      isFirstInLine ||= text.includes('\n');
    } else {
      isFirstInLine = false;
      if (type === 'open') start ??= offset;
      shape += shapeOf(token);
      if (shape.length === LIST_START_TOKENS) break;
    }
  }
  const parts = LIST_START.exec(shape)?.groups;
  if (!parts) return undefined;
  // `#Title` on a line above or below `['a']` is an outline of a heading and a dropdown.
  const isOutline = hasHeading && !parts.assignment && !parts.children;
  return isOutline ? undefined : start;
}

export const isListForm = (value: unknown): value is [unknown, unknown[]?] =>
  Array.isArray(value) &&
  !isTuple(value) &&
  (isText(unwrap(value[0])) || isElement(value[0])) &&
  (value.length === 1 || (value.length === 2 && Array.isArray(value[1])));

/** Refuses JavaScript values that are too large, or cyclic, before anything is copied. */
export function checkSize(root: unknown, place: Place): void {
  let characters = 0;
  const visit = (value: unknown, depth: number): void => {
    characters += isText(value) ? value.length || 1 : 1;
    if (characters > limits.MAX_CHARACTERS) place.fail(limits.TOO_LONG);
    if (depth > limits.MAX_LIST_BRACKETS) place.fail(limits.TOO_DEEP);
    if (isElement(value)) return;
    const items = Array.isArray(value) ? value : dictEntries(value)?.flat();
    for (const item of items ?? []) visit(item, depth + 1);
  };
  visit(root, 1);
}

/** The tree of entries for a list, or for a lone value. `start` is where its text starts, if any. */
export function readList(root: unknown, start: Place): Entry {
  let count = 0;
  const toEntry = (value: unknown, depth: number): Entry => {
    const [head, children = []] = isListForm(value) ? value : [value];
    let content = unwrap(head);
    // Only scalars know their offset, so a literal is reported at its first scalar.
    let first = head;
    while (Array.isArray(first)) first = first[0];
    let place = first instanceof Scalar ? start.plus(first.offset) : start;
    if (isText(content)) {
      // In text, a word starts after its quote. In a real array, columns count within the word.
      place = head instanceof Scalar ? place.plus(1) : new Place(content, 0, start.warnings);
      place = place.plus(content.length - content.trimStart().length);
      content = content.trim();
    }
    if (++count > limits.MAX_COMPONENTS) place.fail(limits.TOO_MANY);
    if (depth > limits.MAX_DEPTH) place.fail(limits.TOO_DEEP);
    return { content, place, children: Array.from(children, (child) => toEntry(child, depth + 1)) };
  };
  return toEntry(root, 1);
}

/** The list that the text holds from `start` on. */
export function readListText(start: Place): unknown {
  const list = expectLiteral(start.source.slice(start.offset), start, true);
  return isListForm(list)
    ? list
    : start.fail("A component is ['word'] or ['word', [children]]. Put all children in one list.");
}
