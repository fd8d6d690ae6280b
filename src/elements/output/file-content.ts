// What `download` takes, as the bytes of a file.
import { quote } from '../../core/errors.js';
import { isInstance } from '../../core/instance.js';

// With any other type, a browser may add an ending of its own to the file's name.
const AS_NAMED = { type: 'application/octet-stream' };

const isBlobPart = (content: unknown): content is BlobPart =>
  typeof content === 'string' ||
  isInstance(content, Blob) ||
  isInstance(content, ArrayBuffer) ||
  ArrayBuffer.isView(content);

async function pictureOf(canvas: HTMLCanvasElement, name: string): Promise<Blob> {
  const ending = /\.(jpe?g|webp)$/i.exec(name)?.[1]?.toLowerCase().replace('jpg', 'jpeg') ?? 'png';
  const blob = await new Promise<Blob | null>((done) => canvas.toBlob(done, `image/${ending}`));
  if (!blob) throw new Error('The canvas is empty.');
  return blob;
}

function bodyOf(response: Response): Promise<Blob> {
  if (!response.ok) throw new Error(`${response.url || 'The request'} gave ${response.status}.`);
  // A body can be read once, and the button can be clicked again.
  return response.clone().blob();
}

function partOf(content: unknown, name: string): BlobPart | Promise<Blob> {
  if (isBlobPart(content)) return content;
  if (isInstance(content, Response)) return bodyOf(content);
  if (isInstance(content, HTMLCanvasElement)) return pictureOf(content, name);
  if (isInstance(content, SVGSVGElement)) return new XMLSerializer().serializeToString(content);
  const json = /\.(geo)?json$/i.test(name) && JSON.stringify(content, null, 2);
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
