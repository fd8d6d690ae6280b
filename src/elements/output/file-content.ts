// What `download` takes, as the bytes of a file.
import { quote } from '../../core/errors.js';
import { isInstance } from '../../core/instance.js';
import { jsonValue } from '../../core/json.js';

// With any other type, a browser may add an ending of its own to the file's name.
const AS_NAMED = { type: 'application/octet-stream' };

export const isBlobPart = (content: unknown): content is BlobPart =>
  typeof content === 'string' ||
  isInstance(content, Blob) ||
  isInstance(content, ArrayBuffer) ||
  ArrayBuffer.isView(content);

// Not by its class, which some builds of WebKit lack.
const isOffscreen = (content: unknown): content is OffscreenCanvas =>
  'convertToBlob' in Object(content);

async function pictureOf(canvas: HTMLCanvasElement | OffscreenCanvas, name: string): Promise<Blob> {
  const ending = /\.(jpe?g|webp)$/i.exec(name)?.[1]?.toLowerCase().replace('jpg', 'jpeg') ?? 'png';
  const type = `image/${ending}`;
  if ('convertToBlob' in canvas) return canvas.convertToBlob({ type });
  const blob = await new Promise<Blob | null>((done) => canvas.toBlob(done, type));
  if (!blob) throw new Error('The canvas is empty.');
  return blob;
}

function markupOf(svg: SVGSVGElement, name: string): string {
  if (/\.(png|jpe?g|webp|pdf)$/i.test(name))
    throw new Error('An SVG needs a name that ends in .svg.');
  return new XMLSerializer().serializeToString(svg);
}

function bodyOf(response: Response): Promise<Blob> {
  if (!response.ok) throw new Error(`${response.url || 'The request'} gave ${response.status}.`);
  // A body can be read once, and the button can be clicked again.
  return response.clone().blob();
}

function partOf(content: unknown, name: string): BlobPart | Promise<Blob> {
  const isJson = /\.(geo)?json$/i.test(name);
  const isNumbers =
    ArrayBuffer.isView(content) && 'length' in content && !isInstance(content, Uint8Array);
  if (isBlobPart(content) && !(isJson && isNumbers)) return content;
  if (isInstance(content, Response)) return bodyOf(content);
  if (isOffscreen(content)) return pictureOf(content, name);
  // A worker has neither of these classes.
  if (typeof document !== 'undefined') {
    if (isInstance(content, HTMLCanvasElement)) return pictureOf(content, name);
    if (isInstance(content, SVGSVGElement)) return markupOf(content, name);
  }
  const json = isJson && JSON.stringify(content, jsonValue, 2);
  if (json) return `${json}\n`;
  const fix = Array.isArray(content) ? ' For records, pass toCsv(records).' : '';
  throw new Error(`${quote(content)} is not text, bytes or a Blob.${fix}`);
}

export async function blobOf(content: unknown, name: string): Promise<Blob> {
  const given: unknown = await (typeof content === 'function' ? content() : content);
  return new Blob([await partOf(given, name)], AS_NAMED);
}

const UNITS = ['bytes', 'kB', 'MB', 'GB'];

export function sizeText(bytes: number): string {
  const power = Math.min(Math.floor(Math.log10(+bytes.toPrecision(3) || 1) / 3), UNITS.length - 1);
  return bytes === 1 ? '1 byte' : `${+(bytes / 1000 ** power).toPrecision(3)} ${UNITS[power]}`;
}
