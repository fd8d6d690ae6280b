import { DISPLAY, display, isDisplay, type Display } from '../../core/display.js';
import { placeChildren } from '../base/children.js';

// Longer lists of plain values go to the table, which draws only what is in view.
const LONGEST_INLINE_LIST = 200;

const isObject = (value: unknown): value is object => Object(value) === value;

const isPiece = (value: unknown): boolean =>
  value instanceof Node || value instanceof Blob || isDisplay(value);

/** The text of a value that needs no table. */
function textOf(value: unknown): string | undefined {
  // Midnight UTC is a day, as `<shao-date>` gives it. In local time it may be the day before.
  if (value instanceof Date)
    return +value % 864e5 === 0 ? value.toJSON().slice(0, 10) : String(value);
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
  #made: (HTMLElement | undefined)[] = [];
  #urls: string[] = [];

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /** Returns a promise if something has to load first. */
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
