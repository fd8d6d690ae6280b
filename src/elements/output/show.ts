import { dayText, isUtcMidnight } from '../../core/dates.js';
import { DISPLAY, display, isDisplay, type Display } from '../../core/display.js';
import { isObject } from '../../core/equal.js';
import { isInstance } from '../../core/instance.js';
import { placeChildren } from '../base/children.js';
import { upgradeAnywhere } from '../base/window.js';
import { isEmptyList, isImage, isPicture, piecesOf, type Picture } from './pieces.js';
import { bringStyles, elementOf, isEmbedded, replaceCharts } from './vega.js';

// Longer lists of plain values go to the table, which draws only what is in view.
const LONGEST_INLINE_LIST = 200;

/** The text of a value that needs no table. */
function textOf(value: unknown): string | undefined {
  // A day, as `<shao-date>` gives it, is at midnight UTC. Local time could show the day before.
  if (isInstance(value, Date)) return isUtcMidnight(value) ? dayText(value) : String(value);
  if (!isObject(value) || isInstance(value, Error)) return String(value);
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) return undefined;
  if (isEmptyList(value) && 'columns' in value) return undefined;
  const list = value as unknown[];
  return list.length <= LONGEST_INLINE_LIST && !list.some(isObject)
    ? `[${Array.from(list, String).join(', ')}]`
    : undefined;
}

/** Says which element shows a value that is not a node. `last` showed the one before it. */
function describe(value: unknown, last?: Element): Display {
  if (isDisplay(value)) return value;
  if (isImage(value)) return display('img', { alt: 'Output', src: URL.createObjectURL(value) });
  if (isInstance(value, File)) {
    return display('shao-download', { file: { content: value, name: value.name } });
  }
  if (isPicture(value)) {
    const { width, height } = value;
    return display('canvas', { width, height, role: 'img', ariaLabel: 'Output' });
  }
  const keepsTable = isEmptyList(value) && last?.localName === 'shao-table';
  const text = keepsTable ? undefined : textOf(value);
  return text === undefined
    ? display('shao-table', { data: value })
    : display('span', { textContent: text });
}

function paint(canvas: HTMLCanvasElement, picture: Picture): void {
  const context = canvas.getContext('2d')!;
  if (isInstance(picture, ImageData)) context.putImageData(picture, 0, 0);
  else if (picture.width && picture.height) context.drawImage(picture, 0, 0);
}

/** Keeps the children of an element showing a result, reusing what it made for the last one. */
export class Presenter {
  readonly #host: HTMLElement;
  /** The element made for each piece of the last result. A piece that is a node has none. */
  #made: (HTMLElement | undefined)[] = [];
  /** The object URLs of the images on show, which the next result revokes. */
  #urls: string[] = [];
  #pieces: unknown[] = [];

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /** Whether it shows an element of this tag whose code has yet to load. */
  needs(tag: string): boolean {
    return this.#made.some((element) => element?.matches(`${tag}:not(:defined)`));
  }

  show(result: unknown): void {
    const given = piecesOf(result, this.#host);
    const pieces = given.map((piece) => (isEmbedded(piece) ? elementOf(piece) : piece));
    if (pieces.some((piece) => isInstance(piece, Node) && piece.contains(this.#host))) {
      throw new Error('The result contains its output');
    }
    const oldUrls = this.#urls.splice(0);
    const made = pieces.map((piece, i) =>
      isInstance(piece, Node) ? undefined : this.#make(piece, i),
    );
    this.#made = made;
    placeChildren(
      this.#host,
      pieces.map((piece, i) => made[i] ?? (piece as Node)),
    );
    oldUrls.forEach(URL.revokeObjectURL);
    bringStyles(this.#host);
    replaceCharts(this.#host, this.#pieces, given);
    this.#pieces = given;
  }

  /** Call when an element's code has loaded. */
  upgrade(): void {
    for (const element of this.#made) if (element) upgradeAnywhere(element);
  }

  #make(piece: unknown, index: number): HTMLElement {
    const last = this.#made[index];
    const { [DISPLAY]: tag, properties } = describe(piece, last);
    const element = last?.localName === tag ? last : document.createElement(tag);
    Object.assign(element, properties);
    if (isImage(piece)) this.#urls.push(properties.src as string);
    if (isPicture(piece)) paint(element as HTMLCanvasElement, piece);
    return element;
  }
}
