const PLAIN = /^-?(0|[1-9]\d*)(\.\d+)?$/;
// Groups of three digits, or of two before the last three as in India.
const GROUPED = /^[1-9]\d{0,2}([ \u00a0\u2009\u202f'’.,])(?:\d\d\1)*\d{3}(?:\1\d{3})*$/;
const PARTS = {
  '.': /^([-+−]?)([^.e]*)(?:\.(\d*))?(e[-+]?\d+)?$/i,
  ',': /^([-+−]?)([^,e]*)(?:,(\d*))?(e[-+]?\d+)?$/i,
};
const INFINITY = /^([-+]?)inf(inity)?$/i;
const PHONE = /^\+[\d ]{8,}$/;

/** A whole number so long that it would lose digits is an id. */
const isExact = (number: number, isWhole: boolean): boolean =>
  isWhole ? Number.isSafeInteger(number) : Number.isFinite(number);

/** Reads a number with a decimal point, or else a comma. Codes such as `007` give undefined. */
export function readNumber(text: string, hasPoint: boolean): number | undefined {
  const isWhole = !text.includes('.');
  if ((hasPoint || isWhole) && PLAIN.test(text)) {
    const number = Number(text);
    return isExact(number, isWhole) ? number : undefined;
  }
  if (INFINITY.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  const parts = PARTS[hasPoint ? '.' : ','].exec(text);
  if (!parts || PHONE.test(text)) return undefined;
  const [, sign, whole = '', fraction, exponent = ''] = parts;
  const isDigits = whole ? /^(0|[1-9]\d*)$/.test(whole) || GROUPED.test(whole) : fraction;
  // A version such as 1.10.100 has the shape of Indian groups, which are written with commas.
  if (!isDigits || /\.\d\d\./.test(whole)) return undefined;
  const size = Number(`${whole.replace(/\D/g, '')}.${fraction ?? ''}${exponent}`);
  if (!isExact(size, fraction === undefined && !exponent)) return undefined;
  return sign && sign !== '+' ? -size : size;
}
