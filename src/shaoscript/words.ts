import { COMMON_PROPERTIES } from '../core/common-properties.js';
import { BUILT_IN_WORDS, type BuiltInWord } from './built-in-words.js';
import type { Reading } from './properties.js';

/** A kind of component that a script can name. */
export interface Word {
  tag: string;
  /** In lower case. `print` writes the first. Empty if users' words have taken them all. */
  keywords: readonly string[];
  /** Whether it takes children. */
  box: boolean;
  /** Every property that a script may set, in camelCase. */
  readonly properties: string[];
  /** How its value is read, if it has one. */
  value?: Reading;
  /** The `min` and `max` that it has when a script gives none. */
  bounds?: readonly [number, number];
  /** True for a user's element, whose own properties have no known type. */
  custom?: boolean;
}

const byTag = new Map<string, Word>();
const byKeyword = new Map<string, Word>();
const guardedKeywords = new Set<string>();

/** Makes a word known by its tag and by each of its keywords. */
export function register(word: Word): void {
  byTag.set(word.tag, word);
  for (const keyword of word.keywords) byKeyword.set(keyword, word);
}

for (const word of BUILT_IN_WORDS) {
  const { keywords, tag = keywords[0], box = false, value, own = [], bounds }: BuiltInWord = word;
  const properties = [...COMMON_PROPERTIES, ...(value ? ['value'] : []), ...own];
  register({ tag: `shao-${tag}`, keywords, box, properties, value, bounds });
  if ('isGuarded' in word) for (const keyword of keywords) guardedKeywords.add(keyword);
}

export const wordForTag = (tag: string): Word | undefined => byTag.get(tag);

export const wordForKeyword = (keyword: string): Word | undefined =>
  byKeyword.get(keyword.toLowerCase());

/** Whether a keyword is a label when it stands alone. See `isGuarded` in built-in-words.ts. */
export const isGuarded = (keyword: string): boolean => guardedKeywords.has(keyword.toLowerCase());

/** Takes a keyword, in lower case, from its built-in word if it is a guarded one. */
export function releaseIfGuarded(keyword: string): void {
  if (!guardedKeywords.delete(keyword)) return;
  const word = byKeyword.get(keyword)!;
  word.keywords = word.keywords.filter((other) => other !== keyword);
}

export const allWords = (): Word[] => [...byTag.values()];
