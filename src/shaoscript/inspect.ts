// `nameFromShaoscript` and `readShaolist`, for code that is ported from Python's Shaolin.
import { isInstance } from '../core/instance.js';
import { Place } from './errors.js';
import { isListForm, listFormStart, readListText } from './list-form.js';
import { cleanText, nameOf, parse } from './parse.js';
import { print } from './print.js';
import type { SpecNode } from './spec.js';
import { isTuple, markAsTuple } from './tuple.js';
import { isText, unwrap } from './values.js';

export interface Shaolist {
  /** The component's own word. */
  shaoscript: string;
  /** The properties that the word sets. */
  kwargs: SpecNode['props'];
  /** Its children, each of which can be read in turn. */
  children: unknown[];
}

/** The name that a word gives its component, or undefined if it gives none. */
export const nameFromShaoscript = (source: unknown): string | undefined =>
  nameOf(parse(source)) || undefined;

function toJavaScript(literal: unknown): unknown {
  if (isInstance(literal, Map)) {
    return Object.fromEntries(Array.from(literal, ([key, item]) => [key, toJavaScript(item)]));
  }
  if (!Array.isArray(literal)) return unwrap(literal);
  const items = literal.map(toJavaScript);
  return isTuple(literal) ? markAsTuple(items) : items;
}

function listInText(text: string): unknown {
  const offset = listFormStart(text);
  return offset === undefined ? text : toJavaScript(readListText(new Place(text, offset, [])));
}

/** Takes a component in list form apart, into its word, its properties and its children. */
export function readShaolist(source: unknown): Shaolist {
  const spec = parse(source);
  const list = isText(source) ? listInText(cleanText(source)) : source;
  const [head, children] = isListForm(list) ? list : [list];
  // An outline with children, or a literal, has no word of its own to hand back.
  const isWord = isText(head) && (children || !spec.children.length);
  return {
    shaoscript: isWord ? head : spec.element ? '' : print({ ...spec, children: [] }),
    kwargs: spec.props,
    children: children ?? spec.children.map(print),
  };
}
