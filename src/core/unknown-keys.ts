import { propertyMeant } from './synonyms.js';

/** Warns of each key that `owner` does not know, with the one that was probably meant. */
export function warnOfUnknownKeys(owner: string, keys: string[], known: readonly string[]): void {
  for (const key of keys.filter((each) => !known.includes(each))) {
    const meant = propertyMeant(key, known);
    const fix = meant ? `Did you mean ${meant}?` : `It takes ${known.join(', ')}.`;
    console.warn(`${owner} has no option "${key}". ${fix}`);
  }
}
