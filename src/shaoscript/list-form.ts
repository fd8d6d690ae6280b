// List form: `[word]` or `[word, [children]]`, as text or as real arrays.
import type { Entry } from './entry.js';
import { Place } from './errors.js';
import { literalLexer } from './tokens.js';
import * as limits from './limits.js';
import { expectLiteral } from './literal.js';
import { quoteFamily } from './quotes.js';
import { isTuple } from './tuple.js';
import { dictEntries, isElement, isText, Scalar, unwrap } from './values.js';

// The first tokens of list form, with `n` for a name and `w` for a string.
const LIST_START = /^(n=)?\[w(?:(,\[)|,?\]$)/;
const LIST_START_TOKENS = 7;

/** Where the list starts, if the text is list form, perhaps after comments and `name =`. */
export function listFormStart(source: string): number | undefined {
  let shape = '';
  let start: number | undefined;
  let hasHeading = false;
  let lastLine = 0;
  for (const { type, text, offset, line } of literalLexer.reset(source)) {
    if (type === 'comment')
      hasHeading ||= text[0] === '#' && line > lastLine && /^$|]$/.test(shape);
    else if (type !== 'space') {
      lastLine = line;
      if (type === 'open') start ??= offset;
      if (type === 'scalar') shape += quoteFamily(text[0]) ? 'w' : '?';
      else shape += type === 'name' ? 'n' : type === 'other' ? '?' : text;
      if (shape.length === LIST_START_TOKENS) break;
    }
  }
  const match = LIST_START.exec(shape);
  // `#Title` above or below `['a']` is a sound outline, so there the `#` is not taken for a comment.
  return match && (!hasHeading || match[1] || match[2]) ? start : undefined;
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
    const items = Array.isArray(value) ? value : !isElement(value) && dictEntries(value)?.flat();
    for (const item of items || []) visit(item, depth + 1);
  };
  visit(root, 1);
}

/** Lays out a list, or a lone value. `start` is where the list's text starts, if it has any. */
export function readList(root: unknown, start: Place): Entry {
  let count = 0;
  const toEntry = (value: unknown, depth: number): Entry => {
    const [head, children = []] = isListForm(value) ? value : [value];
    let content = unwrap(head);
    let first = head;
    while (Array.isArray(first)) first = first[0];
    let place = first instanceof Scalar ? start.plus(first.offset) : start;
    if (isText(content)) {
      // A word of a real array is its own source. In text, it starts after its quote.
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
