// Takes a result apart into the pieces that an output shows one below another.
import { display, isDisplay } from '../../core/display.js';
import { isObject, isPlainObject } from '../../core/equal.js';
import { isInstance } from '../../core/instance.js';

export type Picture = ImageData | ImageBitmap | OffscreenCanvas;

// A longer list is data, whatever it mixes.
const MOST_PARTS = 20;
// How far into lists and objects it looks. This also ends the walk of a cyclic result.
const DEPTH = 4;

export const isPicture = (value: unknown): value is Picture =>
  isInstance(value, ImageData) ||
  isInstance(value, ImageBitmap) ||
  isInstance(value, OffscreenCanvas);

export const isImage = (value: unknown): value is Blob =>
  isInstance(value, Blob) && value.type.startsWith('image/');

const isPlainData = (value: unknown): boolean =>
  Array.isArray(value) || (isPlainObject(value) && !isDisplay(value));

/** A list that holds such a value is shown item by item, and not as a table. */
function isPiece(value: unknown): boolean {
  // Ruled out first, since a list may have a million of them.
  if (!isObject(value) || isPlainData(value)) return false;
  return isDisplay(value) || isInstance(value, Node) || isInstance(value, Blob) || isPicture(value);
}

/** Whether it is shown even inside an object or a table. A node that has a place in the page stays there. */
export function isFigure(value: unknown): boolean {
  if (!isPiece(value)) return false;
  if (isInstance(value, Node))
    return !value.isConnected || value.parentElement?.localName === 'shao-output';
  return isImage(value) || !isInstance(value, Blob);
}

const isRecords = (value: unknown): boolean =>
  Array.isArray(value) && isPlainObject(value[0]) && !isDisplay(value[0]);

export const isEmptyList = (value: unknown): boolean =>
  (Array.isArray(value) || ArrayBuffer.isView(value)) && (value as unknown[]).length === 0;

/** Whether a list is several things to show, such as a caption and its table. */
function hasParts(list: unknown[]): boolean {
  if (list.some(isPiece)) return true;
  if (!list.length || list.length > MOST_PARTS) return false;
  const hasText = list.some((item) => typeof item === 'string');
  return list.some(hasText ? isPlainData : isRecords) || list.every(isEmptyList);
}

/** What a list, a Map or a plain object holds. Getters are left for the table to run. */
function contentsOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value.slice(0, MOST_PARTS);
  if (isInstance(value, Map)) return [...value.values()];
  if (!isPlainObject(value)) return [];
  return Object.keys(value).map((key) => Object.getOwnPropertyDescriptor(value, key)!.value);
}

const holdsFigure = (value: unknown, depth: number): boolean =>
  isFigure(value) || (depth > 0 && contentsOf(value).some((item) => holdsFigure(item, depth - 1)));

/** Each figure or table of an object under its key, and the entries between them as small tables. */
function piecesOfEntries(object: object, depth: number): unknown[] {
  const pieces: unknown[] = [];
  let plain: Map<unknown, unknown> | undefined;
  for (const [key, value] of isInstance(object, Map) ? object : Object.entries(object)) {
    if (isRecords(value) || holdsFigure(value, depth - 1)) {
      plain = undefined;
      pieces.push(display('strong', { textContent: String(key) }), ...piecesOf(value, depth - 1));
    } else {
      if (!plain) pieces.push((plain = new Map()));
      plain.set(key, value);
    }
  }
  return pieces;
}

export function piecesOf(result: unknown, depth = DEPTH): unknown[] {
  if (result === undefined || result === null) return [];
  if (!depth || isPiece(result)) return [result];
  if (Array.isArray(result)) {
    return hasParts(result) ? result.flatMap((item) => piecesOf(item, depth - 1)) : [result];
  }
  return holdsFigure(result, depth) ? piecesOfEntries(result, depth) : [result];
}
