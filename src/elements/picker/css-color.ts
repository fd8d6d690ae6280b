import { Misfit, quote, refuse } from '../../core/errors.js';
import { asText } from '../../core/readers.js';

let canvas: CanvasRenderingContext2D | undefined;

/** A colour as a canvas writes it. A canvas ignores text that is no colour, and keeps `before`. */
function readByCanvas(text: string, before: string): string {
  canvas ??= document.createElement('canvas').getContext('2d')!;
  canvas.fillStyle = before;
  canvas.fillStyle = text;
  return canvas.fillStyle;
}

export const hexByte = (byte: number): string => Math.round(byte).toString(16).padStart(2, '0');

/** A colour as `#rrggbbaa`, or undefined if the text is no colour in sRGB. */
function toHex(text: string): string | undefined {
  if (/^#[\da-f]{6}([\da-f]{2})?$/.test(text)) return text.padEnd(9, 'f');
  const read = readByCanvas(text, 'red');
  if (read !== readByCanvas(text, 'blue')) return undefined;
  if (read.startsWith('#')) return `${read}ff`;
  const channels = /^rgba\((.+)\)/.exec(read)?.[1]!.split(',').map(Number);
  return channels && `#${channels.map((part, i) => hexByte(i < 3 ? part : part * 255)).join('')}`;
}

/** Any opaque CSS colour as `#rrggbb`. With `alpha`, any CSS colour as `#rrggbbaa`. */
export function asColor(input: unknown, alpha = false): string {
  const expected = alpha ? 'a hex, rgb, hsl or named colour' : 'an opaque colour';
  const hex = toHex(asText(input).trim().toLowerCase()) ?? refuse(input, expected);
  if (alpha) return hex;
  // A widget's `alpha` may yet be set in this tick.
  if (!hex.endsWith('ff')) throw new Misfit(`${quote(input)} is not ${expected}`);
  return hex.slice(0, 7);
}
