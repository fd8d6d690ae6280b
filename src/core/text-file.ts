import { messageOf } from './errors.js';

// How Cyrillic, Greek, Arabic and East Asian code pages look when read as Windows-1252.
const GARBLED = /[^\p{ASCII}\s]{4}|[\x80-\x9f]|ƒ.ƒ/u;

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a byte-order mark, UTF-16 shows by the zero half of its ASCII characters.
  const zero = bytes.subarray(0, 200).indexOf(0);
  return zero < 0 ? 'utf-8' : zero % 2 ? 'utf-16le' : 'utf-16be';
}

/** Decodes a text file as editors save it: UTF-8, UTF-16, or else Windows-1252. Throws for others. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const sound = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes).split('\ufffd');
    const western = new TextDecoder('windows-1252').decode(bytes);
    // Where most of it is sound Unicode, Windows-1252 would garble that part.
    const wide = sound.join('').replace(/\p{ASCII}/gu, '').length;
    if (encoding === 'utf-8' && wide < sound.length - 1 && !GARBLED.test(western)) return western;
    throw new Error(
      `line ${sound[0]!.split('\n').length} is not valid ${encoding}. Save it as UTF-8.`,
    );
  }
}

/** Fetches a file and gives it to `read`, or throws an error that names it and the cause. */
export async function fetchFile<T>(url: string, read: (bytes: Uint8Array) => T): Promise<T> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return read(new Uint8Array(await response.arrayBuffer()));
  } catch (error) {
    throw new Error(`Could not load ${url}: ${messageOf(error)}`, { cause: error });
  }
}

export const fetchText = (url: string): Promise<string> => fetchFile(url, decodeText);
