import { dayText, isUtcMidnight } from '../../core/dates.js';
import { DISPLAY, display, isDisplay, type Display } from '../../core/display.js';
import { isObject } from '../../core/equal.js';
import { placeChildren } from '../base/children.js';

// Longer lists of plain values go to the table, which draws only what is in view.
const LONGEST_INLINE_LIST = 200;

/** A list that holds such a value is shown item by item, and not as a table. */
const isPiece = (value: unknown): boolean =>
  value instanceof Node || value instanceof Blob || isDisplay(value);

/** The text of a value that needs no table. */
function textOf(value: unknown): string | undefined {
  // A day, as `<shao-date>` gives it, is at midnight UTC. Local time could show the day before.
  if (value instanceof Date) return isUtcMidnight(value) ? dayText(value) : String(value);
  if (!isObject(value) || value instanceof Error) return String(value);
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) return undefined;
  const list = value as unknown[];
  return list.length <= LONGEST_INLINE_LIST && !list.some(isObject)
    ? `[${Array.from(list, String).join(', ')}]`
    : undefined;
}

/** Says which element shows a value that is not a node. */
function describe(value: unknown): Display {
  if (isDisplay(value)) return value;
  if (value instanceof Blob && value.type.startsWith('image/')) {
    return display('img', { alt: 'Output', src: URL.createObjectURL(value) });
  }
  const text = textOf(value);
  return text === undefined
    ? display('shao-table', { data: value })
    : display('span', { textContent: text });
}

/** Keeps the children of an element showing a result, reusing what it made for the last one. */
export class Presenter {
  readonly #host: HTMLElement;
  /** The element made for each piece of the last result. A piece that is a node has none. */
  #made: (HTMLElement | undefined)[] = [];
  /** The object URLs of the images on show, which the next result revokes. */
  #urls: string[] = [];

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /** Shows a result. Returns a promise if the table's code has to load first. */
  show(result: unknown): Promise<unknown> | undefined {
    const pieces = (Array.isArray(result) && result.some(isPiece) ? result : [result]).filter(
      (piece) => piece !== undefined && piece !== null,
    );
    if (pieces.some((piece) => piece instanceof Node && piece.contains(this.#host))) {
      throw new Error('The result contains its output');
    }
    const oldUrls = this.#urls.splice(0);
    const made = pieces.map((piece, i) =>
      piece instanceof Node ? undefined : this.#make(piece, i),
    );
    this.#made = made;
    placeChildren(
      this.#host,
      pieces.map((piece, i) => made[i] ?? (piece as Node)),
    );
    oldUrls.forEach(URL.revokeObjectURL);
    const needsTable = made.some((element) => element?.localName === 'shao-table');
    return needsTable && !customElements.get('shao-table') ? import('./table.js') : undefined;
  }

  #make(piece: unknown, index: number): HTMLElement {
    const { [DISPLAY]: tag, properties } = describe(piece);
    if (piece instanceof Blob && tag === 'img') this.#urls.push(properties.src as string);
    const last = this.#made[index];
    return Object.assign(last?.localName === tag ? last : document.createElement(tag), properties);
  }
}
