// A message copies plain data, but drops symbols and hidden properties and refuses functions.
// So those go beside the value as notes, each of which points at the object that it is about.
import { DISPLAY, display, isDisplay } from '../core/display.js';
import { withColumns } from '../core/fields.js';
import { isInstance } from '../core/instance.js';
import { isOutputs, markAsOutputs } from '../core/outputs.js';
import { blobOf, isBlobPart } from '../elements/output/file-content.js';

type Fields = Record<string, unknown>;

type Key = string | number;

export type Binary = ArrayBuffer | ArrayBufferView | ImageData;

type Note =
  | [kind: 'display', object: Fields, tag: string]
  | [kind: 'outputs', object: Fields]
  | [kind: 'columns', list: unknown[], names: unknown]
  | [kind: 'content', file: Fields, key: number]
  | [kind: 'row', holder: object, place: [key: Key, index: number]];

export interface Packed {
  value: unknown;
  notes: Note[];
  binaries: Binary[];
}

/** The one property of each kind of display. The page makes no other element for a worker. */
const DISPLAYS = new Map([
  ['shao-plot', 'data'],
  ['shao-markdown', 'value'],
  ['shao-download', 'file'],
]);

const NO_FUNCTION = 'a function, which cannot pass between a page and its worker';

const kindOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

/** A message would copy the whole buffer under a view, which may be all of a WebAssembly memory. */
function withoutSurplus(view: ArrayBufferView): ArrayBufferView {
  const hasSurplus =
    isInstance(view.buffer, ArrayBuffer) && view.byteLength < view.buffer.byteLength;
  return hasSurplus && 'slice' in view ? (view as Uint8Array).slice() : view;
}

function imageWithoutSurplus(image: ImageData): ImageData {
  const { width, height, colorSpace } = image;
  const data = withoutSurplus(image.data) as ImageData['data'];
  return data === image.data ? image : new ImageData(data, width, height, { colorSpace });
}

interface PackOptions {
  /** Keeps the function that makes a download's file where it is, and gives the key that calls it. */
  keepContent?(content: () => unknown): number;
  /** The index of each record of `data`. The other side has those, and must find the same objects. */
  rows?: Map<unknown, number>;
}

interface UnpackOptions {
  /** Gives the function that stands for a kept one. */
  contentOf?(key: number): unknown;
  rows?: unknown[];
}

class Packer {
  readonly notes: Note[] = [];
  readonly binaries: Binary[] = [];
  readonly #copies = new Map<object, unknown>();
  readonly #path: Key[];
  readonly #options: PackOptions;

  constructor(name: string, options: PackOptions) {
    this.#path = [name];
    this.#options = options;
  }

  copy(value: unknown): unknown {
    if (typeof value === 'function') this.#refuse(NO_FUNCTION);
    if (typeof value === 'symbol') this.#refuse('a symbol, which cannot be sent');
    if (typeof value !== 'object' || !value) return value;
    if (this.#copies.has(value)) return this.#copies.get(value);
    if (Array.isArray(value)) return this.#list(value);
    if (ArrayBuffer.isView(value)) return this.#binary(value, withoutSurplus(value));
    switch (kindOf(value)) {
      case 'Object':
        return this.#object(value as Fields);
      case 'Map':
        return this.#map(value as Map<unknown, unknown>);
      case 'Set':
        return new Set(this.copy([...(value as Set<unknown>)]) as unknown[]);
      case 'ArrayBuffer':
        return this.#binary(value, value as ArrayBuffer);
      case 'ImageData':
        return this.#binary(value, imageWithoutSurplus(value as ImageData));
      case 'URL':
        return String(value);
      case 'OffscreenCanvas':
        return this.#canvas(value as OffscreenCanvas);
      case 'Promise':
        return this.#refuse('a promise. Await it first');
      default:
        return 'nodeType' in value ? this.#refuse('a DOM node, which a worker cannot have') : value;
    }
  }

  #at(key: Key, value: unknown): unknown {
    this.#path.push(key);
    const copy = this.copy(value);
    this.#path.pop();
    return copy;
  }

  #field(holder: object, key: Key, value: unknown): unknown {
    if (typeof value !== 'object') return this.#at(key, value);
    const index = this.#options.rows?.get(value);
    if (index === undefined) return this.#at(key, value);
    this.notes.push(['row', holder, [key, index]]);
    return null;
  }

  #remember<Copy>(value: object, copy: Copy): Copy {
    this.#copies.set(value, copy);
    return copy;
  }

  #list(list: unknown[] & { columns?: unknown }): unknown[] {
    const copy = this.#remember(list, [] as unknown[]);
    for (let i = 0; i < list.length; i++) copy.push(this.#field(copy, i, list[i]));
    if (list.columns) this.notes.push(['columns', copy, this.#at('columns', list.columns)]);
    return copy;
  }

  #map(map: Map<unknown, unknown>): Map<unknown, unknown> {
    const copy = this.#remember(map, new Map());
    for (const [key, item] of map) copy.set(this.copy(key), this.#at(String(key), item));
    return copy;
  }

  #object(object: Fields): Fields {
    // Made by spreading, so that a field named __proto__ is a field.
    const copy = this.#remember(object, { ...object });
    if (isDisplay(object)) this.#noteDisplay(copy, object[DISPLAY]);
    if (isOutputs(object)) this.notes.push(['outputs', copy]);
    for (const key of Object.keys(copy)) copy[key] = this.#field(copy, key, copy[key]);
    return copy;
  }

  #noteDisplay(copy: Fields, tag: string): void {
    this.notes.push(['display', copy, tag]);
    const { file } = copy.properties as { file?: { content: unknown; name: string } };
    const { keepContent } = this.#options;
    if (!file || isBlobPart(file.content) || !keepContent) return;
    const { content, name } = file;
    const key = keepContent(() => blobOf(content, name));
    this.notes.push(['content', this.#remember(file, { name }), key]);
  }

  #binary(value: object, sent: Binary): Binary {
    this.binaries.push(sent);
    return this.#remember(value, sent);
  }

  /** A canvas that has been drawn on cannot be sent, and the function may draw on it again. */
  #canvas(canvas: OffscreenCanvas): unknown {
    const { width, height } = canvas;
    if (!width || !height) return null;
    const context = new OffscreenCanvas(width, height).getContext('2d')!;
    context.drawImage(canvas, 0, 0);
    return context.canvas.transferToImageBitmap();
  }

  #refuse(what: string): never {
    const steps = this.#path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`));
    throw new Error(`${steps.join('').slice(1)} is ${what}.`);
  }
}

/** A copy of a value that a message can carry. `name` is what an error calls it. */
export function pack(value: unknown, name: string, options: PackOptions = {}): Packed {
  const packer = new Packer(name, options);
  return { value: packer.copy(value), notes: packer.notes, binaries: packer.binaries };
}

/** The value as it was before `pack`. */
export function unpack({ value, notes }: Packed, { contentOf, rows }: UnpackOptions = {}): unknown {
  for (const [kind, object, detail] of notes) {
    if (kind === 'outputs') markAsOutputs(object);
    else if (kind === 'content') object.content = contentOf?.(detail);
    else if (kind === 'columns') withColumns(object, detail);
    else if (kind === 'row' && rows) Reflect.set(object, detail[0], rows[detail[1]]);
    else if (kind === 'display' && DISPLAYS.has(detail)) {
      const key = DISPLAYS.get(detail)!;
      Object.assign(object, display(detail, { [key]: (object.properties as Fields)[key] }));
    }
  }
  return value;
}
