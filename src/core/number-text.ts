import { refuse } from './errors.js';
import { clamp, decimals } from './numbers.js';

/** Shows `digits` decimals, or up to two more where that makes it exact. */
export function formatNumber(value: number, digits: number): string {
  const exact = decimals(value);
  const shown = exact > digits && exact <= digits + 2 ? exact : digits;
  const size = Math.abs(value);
  if (shown > 6 && size < 1e-3) {
    return size ? value.toExponential(clamp(shown + Math.floor(Math.log10(size)), 0, 15)) : '0';
  }
  return value.toFixed(Math.min(shown, 15));
}

/** The decimals that a slider's stops need. A step or a start such as 1/3 does not count in full. */
export function decimalsOfStops(start: number, step: number): number {
  const firstDigit = (value: number): number =>
    Math.max(0, -Math.floor(Math.log10(Math.abs(value))));
  const isRound = (value: number): boolean => decimals(value) <= firstDigit(value) + 5;
  const ofStep = isRound(step) ? decimals(step) : firstDigit(step) + 1;
  return Math.max(ofStep, isRound(start) ? decimals(start) : 0);
}

// Digits in groups of three, split by one kind of mark.
const GROUPED = /^[-+]?[1-9]\d{0,2}([ ,.'’_])\d{3}(\1\d{3})*(?=$|(?!\1)[.,]\d*$)/;

/** Reads a number as people type it, or throws the reason why not. */
export function readTypedNumber(typed: string): number {
  let text = typed
    .normalize('NFKC')
    // Arabic and Persian digits keep their value in the low four bits.
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) & 15))
    // The Arabic decimal mark, then dashes and the minus sign.
    .replace('\u066b', '.')
    .replace(/[\u2010-\u2014\u2212]/g, '-')
    .trim()
    .replace(/^([-+]) +/, '$1');
  // One mark before three digits may be a decimal mark: `1.234` is read so, and `1,234` is refused.
  const [grouped, mark, moreGroups] = GROUPED.exec(text) ?? [];
  const oneMark = grouped === text && !moreGroups;
  if (oneMark && mark === ',') {
    throw new Error(
      `"${text}" is ambiguous: write ${text.replace(',', '')} or ${text.replace(',', '.')}`,
    );
  }
  if (grouped && !(oneMark && mark === '.')) text = text.replaceAll(mark!, '');
  text = text.replace(',', '.');
  return /^[-+\d.e]+$/i.test(text) && Number.isFinite(Number(text))
    ? Number(text)
    : refuse(typed, 'a number');
}
