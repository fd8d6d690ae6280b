/** Texts of a number, from three decimals or four digits down to one digit. */
function* roundedTexts(value: number): Generator<string> {
  const wholeDigits = Math.max(1, Math.floor(Math.log10(Math.abs(value))) + 1);
  for (let digits = Math.min(wholeDigits + 3, 15); digits > 0; digits--) {
    const rounded = Number(value.toPrecision(digits));
    // With fewer digits, 1234 would read as an exact 1200.
    if (digits >= wholeDigits) yield String(rounded);
    yield rounded.toExponential().replace('+', '');
  }
  if (Math.abs(value) < 0.5) yield '0';
}

/** A number, rounded until it `fits`: `1.571`, `1.6`, `1.2e7`. If nothing fits, its shortest text. */
export function shortText(value: number, fits: (text: string) => boolean): string {
  let shortest = String(value);
  for (const text of roundedTexts(value)) {
    if (fits(text)) return text;
    if (text.length < shortest.length) shortest = text;
  }
  return shortest;
}
