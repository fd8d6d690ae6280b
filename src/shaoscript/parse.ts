import { nameFromDescription } from '../core/names.js';
import { componentFromLiteral, componentFromWord } from './component.js';
import type { Entry } from './entry.js';
import { Place, quoted } from './errors.js';
import { MAX_CHARACTERS, TOO_LONG } from './limits.js';
import { checkSize, listFormStart, readList, readListText } from './list-form.js';
import { readOutline } from './outline.js';
import type { ShaoscriptWarning, Spec, SpecNode } from './spec.js';
import { isElement, isText } from './values.js';
import { wordForTag } from './words.js';

/** Drops a byte-order mark, and makes line ends and non-breaking spaces plain. No column moves. */
export const cleanText = (text: string): string =>
  text
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/[\u00a0\u2007\u202f]/g, ' ');

/** A component's name, or empty text if it has neither a name nor a description. */
export const nameOf = ({ props: { name, description } }: SpecNode): string =>
  (name as string | undefined) || (isText(description) ? nameFromDescription(description) : '');

function readEntries(source: unknown, warnings: ShaoscriptWarning[]): Entry[] {
  const nowhere = new Place('', 0, warnings);
  if (!isText(source)) {
    checkSize(source, nowhere);
    return [readList(source, nowhere)];
  }
  if (source.length > MAX_CHARACTERS) nowhere.fail(TOO_LONG);
  const start = new Place(cleanText(source), 0, warnings);
  const offset = listFormStart(start.source);
  if (offset === undefined) return readOutline(start);
  return [readList(readListText(start.plus(offset)), start.plus(offset))];
}

function componentOf({ content, place, children }: Entry): SpecNode {
  if (isElement(content)) {
    return { tag: content.localName, props: {}, children: [], element: content };
  }
  return isText(content)
    ? componentFromWord(content, children.length > 0, place)
    : componentFromLiteral(content, place);
}

/** Reads an entry and its children. `names` gathers the names that are taken. */
function toNode(entry: Entry, names: Set<string>): SpecNode {
  const { content, place, children } = entry;
  const node = componentOf(entry);

  const name = nameOf(node);
  if (names.has(name)) {
    place.fail(`The name ${quoted(name)} is used twice. Give this component its own with N=.`);
  }
  if (name) names.add(name);

  if (children.length && (node.element || !wordForTag(node.tag)!.box)) {
    const parent = isText(content) ? quoted(content) : 'An element';
    children[0]!.place.fail(
      `${parent} is not a box, so it cannot have children. ` +
        'Put them beside it, or under a row, col, tabs or accordion.',
    );
  }
  node.children = children.map((child) => toNode(child, names));
  return node;
}

/**
 * Reads shaoscript, as text or as JavaScript values, into a plain tree.
 * @throws ShaoscriptError
 */
export function parse(source: unknown): Spec {
  const warnings: ShaoscriptWarning[] = [];
  const names = new Set<string>();
  const nodes = readEntries(source, warnings).map((entry) => toNode(entry, names));
  const root = nodes.length === 1 ? nodes[0]! : { tag: 'shao-col', props: {}, children: nodes };
  return { ...root, warnings };
}
