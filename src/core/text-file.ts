import { messageOf } from './errors.js';

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a byte-order mark, UTF-16 shows by the zero half of its ASCII characters.
  const zero = bytes.subarray(0, 200).indexOf(0);
  return zero < 0 ? 'utf-8' : zero % 2 ? 'utf-16le' : 'utf-16be';
}

/** Decodes a text file as editors save it: UTF-8, UTF-16, or else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** Fetches a file, or throws an error that names it and the cause. */
export async function fetchBytes(url: string): Promise<Uint8Array> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  } catch (error) {
    throw new Error(`Could not load ${url}: ${messageOf(error)}`, { cause: error });
  }
}

export const fetchText = async (url: string): Promise<string> => decodeText(await fetchBytes(url));
