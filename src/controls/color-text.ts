// Colours as text, read and written in the notation that they came in.
import { hsl } from 'd3-color';
import { clamp } from '../core/numbers.js';
import { asColor, hexByte } from '../elements/picker/css-color.js';

/** Red, green, blue and alpha, each from 0 to 255. */
export type Bytes = [red: number, green: number, blue: number, alpha: number];

export const bytesOf = (hex: string): Bytes =>
  [1, 3, 5, 7].map((at) => parseInt(hex.slice(at, at + 2) || 'ff', 16)) as Bytes;

export function hexOf(bytes: readonly number[], alpha: boolean): string {
  const digits = bytes.slice(0, alpha ? 4 : 3).map((byte) => hexByte(clamp(byte || 0, 0, 255)));
  return `#${digits.join('')}`;
}

/** Hex digits after `0x` or after nothing, which CSS does not take. */
const BARE_HEX = /^(0x)?(?=([\da-f]{2}){3,4}$)/i;
/** The notations that go beyond sRGB. The group is what comes before their channels. */
const WIDE = /^((?:ok)?l(?:ab|ch)|color\(\s*[\w-]+)/i;

/** A colour as the browser works it out, or undefined if it cannot. Firefox's canvas would give hex. */
function computed(text: string): string | undefined {
  if (!CSS.supports('color', text)) return undefined;
  const probe = document.head.appendChild(document.createElement('span'));
  probe.style.color = text;
  const { color } = getComputedStyle(probe);
  probe.remove();
  return color;
}

export const looksLikeColor = (text: string): boolean =>
  /^(#[\da-f]{3,8}$|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\()/i.test(text);

export const hasAlphaText = (text: string): boolean =>
  /^(#[\da-f]{4}|(#|0x)?[\da-f]{8}|transparent)$|\/|(,.*){3}/i.test(text);

/** Throws if it is no colour. */
export function readColorText(text: string): Bytes {
  const inSrgb = WIDE.test(text) && computed(`color(from ${text} srgb r g b / alpha)`);
  if (!inSrgb) return bytesOf(asColor(text.replace(BARE_HEX, '#'), true));
  const [red, green, blue, alpha = 1] = inSrgb.match(/-?[\d.]+(e-?\d+)?/g)!.map(Number);
  return [red!, green!, blue!, alpha].map((share) => share * 255) as Bytes;
}

const rounded = (value: number): number => Number((value || 0).toFixed(2));

/** The shortest number from 0 to 1 that stands for a byte: 0.5, not 0.502. */
export const alphaShare = (byte: number): number =>
  Math.round(rounded(byte / 255) * 255) === byte ? rounded(byte / 255) : +(byte / 255).toFixed(3);

function channelsOf(name: string, hex: string): (string | number)[] {
  if (/^rgb/i.test(name)) return bytesOf(hex).slice(0, 3);
  const { h, s, l } = hsl(hex.slice(0, 7));
  return [rounded(h), `${rounded(s * 100)}%`, `${rounded(l * 100)}%`];
}

function wideText(start: string, hex: string): string | undefined {
  const [name, space] = start.split('(') as [string, string?];
  const channels = space ? `${space} r g b` : [...name.slice(-3)].join(' ');
  return computed(`${name}(from ${hex} ${channels} / alpha)`);
}

/** A colour in the notation of `like`. A name, or a notation that the browser cannot write, gives hex. */
export function writeColorText(hex: string, like: string): string {
  if (BARE_HEX.test(like)) return hex.replace('#', BARE_HEX.exec(like)![0]);
  const wide = WIDE.exec(like)?.[1];
  if (wide) return wideText(wide, hex) ?? hex;
  const name = /^(rgb|hsl)a?(?=\()/i.exec(like)?.[0];
  if (!name) return hex;
  const channels = channelsOf(name, hex);
  const alpha = hex.length > 7 ? [alphaShare(bytesOf(hex)[3])] : [];
  if (like.includes(',')) return `${name}(${[...channels, ...alpha].join(', ')})`;
  return `${name}(${[channels.join(' '), ...alpha].join(' / ')})`;
}
