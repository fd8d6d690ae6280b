// The labels of a category axis. However many there are, only those that get a tick are measured.
import type { Categories } from './categories.js';
import type { Range } from './columns.js';
import { shareOf, span } from './scale.js';

export const FONT_SIZE = 12;

/** Gives the width of a text, in CSS pixels. */
export type Measure = (text: string) => number;

export interface Tick {
  /** The share of the axis at which its grid line is. */
  at: number;
  /** The share at which the middle of its label is. */
  labelAt: number;
  text: string;
}

interface LabelRoom {
  /** The greatest width of a label at this share of the axis. */
  widthAt(share: number): number;
  /** The distance that ticks must keep. Default: a line of text. */
  distance?: number;
}

const LINE = FONT_SIZE + 2;
const BETWEEN_LABELS = 8;
// Slanted labels take at most this share of the canvas's height.
const MOST_SLANTED_SHARE = 0.3;
// No label has room for more characters, and measuring a whole page of text is slow.
const LONGEST = 120;

/** The indices of the categories in view: all, or with less than `distance` for each, every nth. */
function indicesFor({ values }: Categories, range: Range, length: number, distance: number) {
  const step = Math.max(1, Math.ceil((span(range) * distance) / length));
  const last = Math.min(values.length - 1, range[1]);
  const indices: number[] = [];
  for (let i = Math.max(0, Math.ceil(range[0] / step) * step); i <= last; i += step)
    indices.push(i);
  return indices;
}

function shortened(text: string, width: number, measure: Measure): string {
  const characters = Array.from(text.slice(0, LONGEST));
  const whole = measure(characters.join(''));
  if (whole <= width && text.length <= LONGEST) return text;
  // A number at the end is often all that tells one label from the next.
  const number = /\d{1,6}$/.exec(text.slice(-6))?.[0] ?? '';
  let count = Math.min(
    characters.length - number.length,
    Math.ceil((characters.length * width) / whole),
  );
  const start = (): string => `${characters.slice(0, count).join('').trimEnd()}…${number}`;
  while (count > 1 && measure(start()) > width) count--;
  return start();
}

/** The height that the labels of x need when slanted, or 0 if they fit side by side. */
export function slantedSize(
  categories: Categories,
  range: Range,
  width: number,
  canvasHeight: number,
  measure: Measure,
): number {
  const widths = indicesFor(categories, range, width, LINE).map((index) =>
    measure(categories.textAt(index).slice(0, LONGEST)),
  );
  const widest = Math.max(0, ...widths);
  if (!widths.length || widest + BETWEEN_LABELS <= width / span(range)) return 0;
  return Math.ceil(Math.min(widest * Math.SQRT1_2, canvasHeight * MOST_SLANTED_SHARE)) + FONT_SIZE;
}

/** The room for the labels of x. A slanted one must not leave the canvas below or on the left. */
export function roomBelow(slanted: number | undefined, left: number, width: number): LabelRoom {
  if (!slanted) return { widthAt: () => Infinity };
  return {
    widthAt: (share) =>
      Math.min(slanted - FONT_SIZE, left + share * width - FONT_SIZE / 2) * Math.SQRT2,
    distance: LINE * Math.SQRT2,
  };
}

export function categoryTicks(
  categories: Categories,
  range: Range,
  length: number,
  measure: Measure,
  { widthAt, distance = LINE }: LabelRoom,
): Tick[] {
  return indicesFor(categories, range, length, distance).map((index) => {
    const at = shareOf(range, index);
    return { at, labelAt: at, text: shortened(categories.textAt(index), widthAt(at), measure) };
  });
}
