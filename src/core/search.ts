// Searching text as people type it: case and accents make no difference.

// Unicode does not take these apart, and most keyboards lack them.
const SPELLINGS: Readonly<Record<string, string>> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ħ: 'h',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ς: 'σ',
  '’': "'",
  '‘': "'",
};
const SPELT_OTHERWISE = new RegExp(`[${Object.keys(SPELLINGS).join('')}]`, 'g');
const BEYOND_ASCII = /[^\0-\x7f]/;
// Only the marks of Latin, Greek and Cyrillic: those of other scripts tell letters apart.
const ACCENTS = /[\u0300-\u036f]/g;

/** Text in the form in which it is searched. */
export function searchable(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(SPELT_OTHERWISE, (letter) => SPELLINGS[letter]!);
}

/** The words of a query. A text is found if its searchable form has them all. */
export const searchWords = (query: string): string[] =>
  searchable(query).split(/\s+/).filter(Boolean);
