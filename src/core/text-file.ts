import { messageOf } from './errors.js';

// How Cyrillic, Greek, Arabic and East Asian code pages look when read as Windows-1252.
const GARBLED = /[^\p{ASCII}\s]{4}|[\x80-\x9f]|ƒ.ƒ/u;

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a byte-order mark, UTF-16 shows by the zero half of its ASCII characters.
  const zero = bytes.subarray(0, 200).indexOf(0);
  if (zero < 0) return 'utf-8';
  return zero % 2 === 1 ? 'utf-16le' : 'utf-16be';
}

/** Decodes a text file as editors save it: UTF-8, UTF-16, or else Windows-1252. Throws for others. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // The decoder puts U+FFFD in place of each invalid sequence.
    const validRuns = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes).split('\ufffd');
    const invalidCount = validRuns.length - 1;
    const validNonAsciiCount = validRuns.join('').replace(/\p{ASCII}/gu, '').length;
    // A UTF-8 file with a stray byte is refused, since Windows-1252 would garble all its accents.
    if (encoding === 'utf-8' && validNonAsciiCount < invalidCount) {
      const western = new TextDecoder('windows-1252').decode(bytes);
      if (!GARBLED.test(western)) return western;
    }
    const line = validRuns[0]!.split('\n').length;
    throw new Error(`line ${line} is not valid ${encoding}. Save it as UTF-8.`);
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
