import { isObject, same } from '../core/equal.js';
import { isInstance } from '../core/instance.js';
import {
  alphaShare,
  bytesOf,
  hasAlphaText,
  hexOf,
  looksLikeColor,
  readColorText,
  writeColorText,
} from './color-text.js';
import { isList, publicKeys, vectorKeys, WrongKind, type Form, type Restorer } from './form.js';
import type { Holder } from './property.js';

/** As `THREE.Color`, whose `r`, `g` and `b` are linear and so not the colour on screen. */
interface HexColor {
  getHex(): number;
  setHex(hex: number): void;
}

const isHexColor = (held: unknown): held is HexColor & Holder =>
  isObject(held) && typeof held.getHex === 'function' && typeof held.setHex === 'function';

function channelKeys(held: unknown): readonly string[] | undefined {
  if (!isObject(held)) return undefined;
  const keys = isList(held)
    ? vectorKeys(held)
    : ['r', 'g', 'b', 'a'].filter((key) => typeof held[key] === 'number');
  return keys && keys[2] && keys[2] !== 'a' ? keys : undefined;
}

const isPacked = (held: unknown, largest: number): held is number =>
  Number.isInteger(held) && (held as number) >= 0 && (held as number) <= largest;

const packedBytes = (packed: number, digits: number): number[] =>
  bytesOf(`#${packed.toString(16).padStart(digits, '0')}`);

export const hasAlpha = (held: unknown): boolean =>
  typeof held === 'string' ? hasAlphaText(held) : !isHexColor(held) && !!channelKeys(held)?.[3];

/** Whether a property holds a colour. A number, a list or a name could be anything, so its key must say so. */
export function isColor(key: string, held: unknown): boolean {
  if (isHexColor(held)) return true;
  const isNamedSo = /colou?r\d*$/i.test(key);
  if (typeof held === 'string') return (isNamedSo || looksLikeColor(held)) && !!bytesOfText(held);
  const keys = channelKeys(held);
  if (!keys) return isNamedSo && isPacked(held, 0xffffff);
  return isList(held) ? isNamedSo : publicKeys(held as Holder).every((own) => keys.includes(own));
}

function bytesOfText(text: string): number[] | undefined {
  try {
    return readColorText(text);
  } catch {
    return undefined;
  }
}

/** A light can be brighter than white, but a channel above this is taken to run to 255. */
const BRIGHTEST_SHARE = 16;

/** A colour as text, as a number, as channels or as a `THREE.Color`. It is written as it was read. */
export class ColorForm implements Form {
  readonly #alpha: boolean;
  /** What a full channel is, if that is stated. */
  readonly #stated?: number;
  /** What the object whose channels were last read has shown it to be. */
  #full = 1;
  #fullAlpha = 1;
  #judged?: unknown;

  constructor(alpha: boolean, full?: number) {
    this.#alpha = alpha;
    this.#stated = full;
  }

  parts(held: unknown): readonly string[] | undefined {
    return channelKeys(held);
  }

  remember(original: unknown): Restorer {
    if (!isObject(original))
      return (held) => (typeof held === typeof original ? original : undefined);
    const keys = channelKeys(original);
    const channels = Object.fromEntries(keys?.map((key) => [key, original[key]]) ?? []);
    return (held) =>
      keys && same(channelKeys(held), keys) ? Object.assign(held!, channels) : undefined;
  }

  read(held: unknown): string {
    if (hasAlpha(held) && !this.#alpha) throw new WrongKind(held, 'an opaque colour');
    return hexOf(this.#bytes(held), this.#alpha);
  }

  write(value: unknown, held: unknown, before: unknown): unknown {
    const hex = value as string;
    if (typeof held === 'string') return writeColorText(hex, held);
    if (typeof held === 'number') return parseInt(hex.slice(1), 16);
    if (isHexColor(held)) held.setHex(parseInt(hex.slice(1, 7), 16));
    else this.#writeChannels(held as Holder, bytesOf(hex), bytesOf(before as string));
    return held;
  }

  #bytes(held: unknown): number[] {
    if (isHexColor(held)) return packedBytes(held.getHex(), 6);
    const fromText = typeof held === 'string' && bytesOfText(held);
    if (fromText) return fromText;
    const digits = this.#alpha ? 8 : 6;
    if (isPacked(held, 16 ** digits - 1)) return packedBytes(held, digits);
    const keys = channelKeys(held);
    if (!keys) throw new WrongKind(held, 'a colour');
    const [red, green, blue, alpha] = keys.map((key) => (held as Holder)[key] as number);
    this.#judgeScale(held, [red!, green!, blue!], alpha);
    const scale = 255 / (this.#stated ?? this.#full);
    const opacity = alpha === undefined ? 255 : (alpha * 255) / this.#fullAlpha;
    return [red! * scale, green! * scale, blue! * scale, opacity];
  }

  /** The first colour that tells the scale settles it, so that an overshoot to 1.05 does not change it. */
  #judgeScale(held: unknown, channels: number[], alpha = 0): void {
    const isBytes = isInstance(held, Uint8Array) || isInstance(held, Uint8ClampedArray);
    if (isBytes || (Number.isInteger(alpha) && alpha > 1)) this.#fullAlpha = 255;
    const largest = Math.max(...channels);
    const isWhole = channels.every(Number.isInteger);
    const couldBeEither = isWhole && largest <= 1 && !isBytes;
    if (held === this.#judged || couldBeEither) return;
    this.#judged = held;
    this.#full = isWhole || largest > BRIGHTEST_SHARE ? 255 : 1;
  }

  #writeChannels(held: Holder, bytes: number[], before: number[]): void {
    const [red, green, blue, alpha] = channelKeys(held)!;
    const full = this.#stated ?? this.#full;
    if ([0, 1, 2].some((index) => bytes[index] !== before[index])) {
      [red!, green!, blue!].forEach((key, index) => (held[key] = (bytes[index]! * full) / 255));
    }
    if (alpha && bytes[3] !== before[3]) {
      held[alpha] = this.#fullAlpha === 1 ? alphaShare(bytes[3]!) : bytes[3];
    }
  }
}
