import { refuseBinary, refuseUnknownBinary, SIGNATURE_LENGTH } from '../file-kind.js';
import type { Job, Steps } from '../job.js';
import { checkSize } from '../limits.js';
import { guessCodePage, isDamagedUtf8, nonAsciiSample } from './code-page.js';
import { Pieces, STEP_LENGTH, type Text } from './pieces.js';

function markedEncoding(start: string): string | undefined {
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  if (start.startsWith('\xfe\xff')) return 'utf-16be';
  return undefined;
}

/** Without a mark, UTF-16 shows by the zero half of its delimiters, digits and line ends. */
function unmarkedUtf16(start: string): string | undefined {
  const pairs = start.match(/[^]{2}/g) ?? [];
  const count = (pattern: RegExp): number => pairs.filter((pair) => pattern.test(pair)).length;
  const little = count(/[\t\n\r -~]\0/);
  const big = count(/\0[\t\n\r -~]/);
  if (Math.max(little, big) < Math.max(2, pairs.length / 20)) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

/** The text, with U+FFFD for each invalid sequence, or undefined if `fatal` and there is one. */
function* decodeAs(bytes: Uint8Array, encoding: string, fatal: boolean): Steps<Text | undefined> {
  const decoder = new TextDecoder(encoding, { fatal });
  const text = new Pieces();
  try {
    for (let at = 0; at < bytes.length; at += STEP_LENGTH) {
      text.add(decoder.decode(bytes.subarray(at, at + STEP_LENGTH), { stream: true }));
      yield at / bytes.length;
    }
    text.add(decoder.decode());
  } catch {
    return undefined;
  }
  return text;
}

function* encodingOtherThanUtf8(
  bytes: Uint8Array,
  charset: string | undefined,
  job: Job,
): Steps<string> {
  const sample = yield* nonAsciiSample(bytes);
  if (isDamagedUtf8(sample)) return 'utf-8';
  const { encoding, isStated } = guessCodePage(sample, charset);
  if (!isStated && encoding !== 'windows-1252') {
    job.warn(`The text is not UTF-8, and was read as ${encoding}. If that is wrong, set encoding.`);
  }
  return encoding;
}

/** Decodes a file. A server's `charset` counts only if the file is not UTF-8, as it is often wrong. */
export function* decode(bytes: Uint8Array, charset: string | undefined, job: Job): Steps<Text> {
  checkSize(bytes.length);
  const head = bytes.subarray(0, SIGNATURE_LENGTH);
  const start = String.fromCharCode(...head);
  refuseBinary(start);
  const stated = markedEncoding(start) ?? job.options.encoding;
  let encoding = stated ?? unmarkedUtf16(start);
  if (!stated && !job.options.delimiter) {
    refuseUnknownBinary(new TextDecoder(encoding).decode(head));
  }
  if (!encoding) {
    const utf8 = yield* decodeAs(bytes, 'utf-8', true);
    if (utf8) return utf8;
    encoding = yield* encodingOtherThanUtf8(bytes, charset, job);
  }
  const text = yield* decodeAs(bytes, encoding, true);
  if (text) return text;
  job.warn(`Some bytes are not valid ${encoding}, and were read as "\ufffd".`);
  return (yield* decodeAs(bytes, encoding, false))!;
}
