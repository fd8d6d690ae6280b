import { searchable, searchWords } from '../../../core/search.js';

const searchableLabels = new WeakMap<readonly string[], string[]>();

/** Made at the first search of a list, and kept for as long as the list is. */
function textsOf(labels: readonly string[]): string[] {
  let texts = searchableLabels.get(labels);
  if (!texts) searchableLabels.set(labels, (texts = labels.map(searchable)));
  return texts;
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
