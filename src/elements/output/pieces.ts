// Takes a result apart into the pieces that an output shows one below another.
import { display, isDisplay } from '../../core/display.js';
import { isObject, isPlainObject } from '../../core/equal.js';
import { isInstance } from '../../core/instance.js';
import { isEmbedded } from './vega.js';

export type Picture = ImageData | ImageBitmap | OffscreenCanvas;

const PICTURES: ReadonlySet<unknown> = new Set(['ImageData', 'ImageBitmap', 'OffscreenCanvas']);
// A longer list is data, whatever it mixes.
const MOST_PARTS = 20;
// How far into lists and objects it looks, and at how many values. A result may be a large graph.
const DEPTH = 4;
const MOST_LOOKS = 5000;

export const isPicture = (value: unknown): value is Picture =>
  PICTURES.has(
    (value as (ImageBitmap & { [Symbol.toStringTag]?: string }) | null)?.[Symbol.toStringTag],
  );

export const isImage = (value: unknown): value is Blob =>
  isInstance(value, Blob) && value.type.startsWith('image/');

/** A list that holds such a value is shown item by item, and not as a table. */
const isPiece = (value: unknown): boolean =>
  isObject(value) &&
  (isDisplay(value) ||
    isInstance(value, Node) ||
    isInstance(value, Blob) ||
    isPicture(value) ||
    isEmbedded(value));

function hasPiece(list: unknown[]): boolean {
  // A list may have a million objects of one class, and only the first needs the whole check.
  let lastClass: unknown;
  return list.some((item) => {
    if (!isObject(item)) return false;
    const prototype: unknown = Object.getPrototypeOf(item);
    if (prototype === lastClass) return isDisplay(item) || isEmbedded(item);
    lastClass = prototype;
    return isPiece(item);
  });
}

/**
 * Whether it is shown even inside an object or a table. A node stays with its parent, unless
 * `holder`, the output or the table's shadow root, has put it there.
 */
export function isFigure(value: unknown, holder?: Node): boolean {
  if (!isPiece(value)) return false;
  if (!isInstance(value, Node)) return isImage(value) || !isInstance(value, Blob);
  const parent = value.parentNode;
  return parent ? parent === holder || parent.getRootNode() === holder : !value.isConnected;
}

const isRecords = (value: unknown): boolean =>
  Array.isArray(value) &&
  value.length > 0 &&
  value.slice(0, MOST_PARTS).every((item) => isPlainObject(item) && !isPiece(item));

export const isEmptyList = (value: unknown): boolean =>
  (Array.isArray(value) || ArrayBuffer.isView(value)) && (value as unknown[]).length === 0;

const hasContents = (value: unknown): boolean =>
  typeof value === 'object' && !!value && !isInstance(value, Date) && !isInstance(value, Error);

/** Whether a list is several things to show, such as a caption and its table. */
function hasParts(list: unknown[]): boolean {
  if (hasPiece(list)) return true;
  if (!list.length || list.length > MOST_PARTS) return false;
  const hasText = list.some((item) => typeof item === 'string');
  return list.some(hasText ? hasContents : isRecords) || list.every(isEmptyList);
}

/** What a list, a Map or a plain object holds. Getters are left for the table to run. */
function* contentsOf(value: unknown): Iterable<unknown> {
  if (Array.isArray(value)) yield* value.slice(0, MOST_PARTS);
  else if (isInstance(value, Map)) yield* value.values();
  else if (isPlainObject(value)) {
    for (const key in value) yield Object.getOwnPropertyDescriptor(value, key)?.value;
  }
}

/** The taking apart of one result. */
class Split {
  readonly #output?: Node;
  #looks = 0;

  constructor(output?: Node) {
    this.#output = output;
  }

  piecesOf(value: unknown, depth: number): unknown[] {
    if (value === undefined || value === null) return [];
    if (!depth || isPiece(value)) return [value];
    if (Array.isArray(value)) {
      return hasParts(value) ? value.flatMap((item) => this.piecesOf(item, depth - 1)) : [value];
    }
    return this.#holdsFigure(value, depth) ? this.#piecesOfEntries(value, depth) : [value];
  }

  #holdsFigure(value: unknown, depth: number): boolean {
    if (isFigure(value, this.#output)) return true;
    if (!depth || !isObject(value)) return false;
    for (const item of contentsOf(value)) {
      if (++this.#looks > MOST_LOOKS) break;
      if (this.#holdsFigure(item, depth - 1)) return true;
    }
    return false;
  }

  /** Each figure or table of an object under its key, and the entries between them as small tables. */
  #piecesOfEntries(object: object, depth: number): unknown[] {
    const pieces: unknown[] = [];
    let plain: Map<unknown, unknown> | undefined;
    for (const [key, value] of isInstance(object, Map) ? object : Object.entries(object)) {
      if (isRecords(value) || isEmptyList(value) || this.#holdsFigure(value, depth - 1)) {
        plain = undefined;
        const caption = display('strong', { textContent: String(key) });
        pieces.push(caption, ...this.piecesOf(value, depth - 1));
      } else {
        if (!plain) pieces.push((plain = new Map()));
        plain.set(key, value);
      }
    }
    return pieces;
  }
}

/** The pieces of a result, for the output that is to show them. */
export const piecesOf = (result: unknown, output?: Node): unknown[] =>
  new Split(output).piecesOf(result, DEPTH);
