import { quote } from '../../core/errors.js';
import { isInstance } from '../../core/instance.js';
import { refuseBinary, refuseMarkup, SIGNATURE_LENGTH } from './file-kind.js';
import type { Job, Steps } from './job.js';
import { checkSize } from './limits.js';
import { decode } from './text/decode.js';
import type { Text } from './text/pieces.js';

export type TableSource = Blob | Response | ArrayBuffer | ArrayBufferView | string;

const ADDRESS = /^(https?:\/\/[^\s,]+|[^\s,;]+\.(csv|tsv|json))$/i;

/** The source as a message names it. A URL's query is left out, since it may hold a secret. */
export function nameOf(source: TableSource): string {
  if (isInstance(source, Response)) return source.url.split('?')[0] || 'the response';
  return (isInstance(source, Blob) && (source as File).name) || 'the table';
}

function* joined(chunks: Uint8Array[], length: number): Steps<Uint8Array> {
  const bytes = new Uint8Array(length);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
    yield 1;
  }
  return bytes;
}

async function download(response: Response, job: Job): Promise<Uint8Array> {
  if (response.type === 'opaque') throw new Error('a no-cors response hides its content.');
  if (!response.ok) throw new Error(`the server answered ${response.status}.`);
  if (response.bodyUsed) throw new Error('its body has already been read.');
  const reader = response.body?.getReader();
  if (!reader) return new Uint8Array();
  const { signal } = job.options;
  // A stream that has failed refuses to be cancelled, and `read` has thrown its error already.
  const cancel = (): void => void reader.cancel().catch(() => {});
  signal?.addEventListener('abort', cancel);
  try {
    const statedLength = Number(response.headers.get('content-length'));
    checkSize(statedLength);
    const chunks: Uint8Array[] = [];
    let length = 0;
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      chunks.push(next.value);
      length += next.value.length;
      checkSize(length);
      job.report(statedLength ? length / statedLength : 0, 'load');
    }
    signal?.throwIfAborted();
    return await job.run('load', joined(chunks, length));
  } finally {
    signal?.removeEventListener('abort', cancel);
    cancel();
  }
}

async function bytesOf(source: Exclude<TableSource, string>, job: Job): Promise<Uint8Array> {
  if (isInstance(source, Response)) return download(source, job);
  if (isInstance(source, Blob)) {
    checkSize(source.size);
    return new Uint8Array(await source.arrayBuffer());
  }
  if (ArrayBuffer.isView(source)) {
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  }
  if (isInstance(source, ArrayBuffer)) return new Uint8Array(source);
  if (isInstance(source, Promise)) throw new Error('it is a promise. Await it first.');
  throw new Error(`${quote(source)} is not a File, a Blob, a Response, bytes or text.`);
}

function checkedText(text: string, job: Job): string {
  checkSize(text.length);
  if (text.startsWith('\ufeff')) return text.slice(1);
  refuseBinary(text.slice(0, SIGNATURE_LENGTH));
  if (text.length < SIGNATURE_LENGTH && ADDRESS.test(text)) {
    job.warn(`${quote(text)} was read as the table itself. To load it, pass await fetch(url).`);
  }
  return text;
}

function charsetOf(source: TableSource): string | undefined {
  const type = isInstance(source, Response) ? source.headers.get('content-type') : null;
  return type?.match(/charset="?([\w-]+)/i)?.[1];
}

/** The text of a source. Throws if it is too large or no table. */
export async function textOf(source: TableSource, job: Job): Promise<Text> {
  const text =
    typeof source === 'string'
      ? checkedText(source, job)
      : await job.run('decode', decode(await bytesOf(source, job), charsetOf(source), job));
  refuseMarkup(text.slice(0, SIGNATURE_LENGTH));
  return text;
}
