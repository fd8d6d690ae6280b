import { searchable, searchWords } from '../../../core/search.js';

/** How many labels are made searchable in one task: a few milliseconds of work. */
const SLICE = 5000;

const searchableLabels = new WeakMap<readonly string[], string[]>();

/** The searchable forms of the labels, after making up to `most` of those that are missing. */
function textsOf(labels: readonly string[], most = Infinity): string[] {
  const texts = searchableLabels.get(labels) ?? [];
  searchableLabels.set(labels, texts);
  for (const label of labels.slice(texts.length, texts.length + most))
    texts.push(searchable(label));
  return texts;
}

/** Makes the labels searchable a slice at a time, so that the first key does not wait for that. */
export function prepareSearch(labels: readonly string[]): void {
  if (textsOf(labels, SLICE).length < labels.length) setTimeout(() => prepareSearch(labels));
}

/**
 * The indices of the labels that have all the words of a query. Those that are the query come
 * first, and then those that start with it.
 */
export function findMatches(labels: readonly string[], query: string): number[] {
  const words = searchWords(query);
  if (!words.length) return labels.map((_, index) => index);
  const phrase = words.join(' ');
  const exact: number[] = [];
  const equal: number[] = [];
  const starting: number[] = [];
  const others: number[] = [];
  textsOf(labels).forEach((text, index) => {
    if (!words.every((word) => text.includes(word))) return;
    if (text === phrase) (labels[index] === query ? exact : equal).push(index);
    else (text.startsWith(phrase) ? starting : others).push(index);
  });
  return exact.concat(equal, starting, others);
}

/** Whether a query is a whole label, but for case, accents and spaces. */
export const spellsOut = (query: string, label: string): boolean =>
  searchWords(query).join(' ') === searchWords(label).join(' ');
