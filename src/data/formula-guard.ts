// A spreadsheet takes a cell that starts so as a formula, even in quotes. Apostrophes before it
// match too, so that text which already has one keeps it when it is read back.
const FORMULA = /^['\s]*[-=+@＝＋－＠]|^'*[\t\r]/;

/** Puts an apostrophe before text that a spreadsheet would run. */
export const guardFormula = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

export const unguardFormula = (text: string): string =>
  text[0] === "'" && FORMULA.test(text) ? text.slice(1) : text;
