import { isPlainObject } from '../../core/equal.js';
import { quote, refuse } from '../../core/errors.js';
import { isInstance } from '../../core/instance.js';
import { limitDepth, readLiteral } from '../../core/literal.js';
import { decodeText } from '../../core/text-file.js';
import type { State } from './types.js';

const FORMAT = 'shaolin-state';
const VERSION = 1;

const MAX_LENGTH = 16_000_000;

// Protocols 2 and up open with byte 0x80, however it was decoded; 0 and 1 with an empty dictionary.
// eslint-disable-next-line no-control-regex
const PICKLE = /^([\x80€\ufffd][\x02-\x05]|\(dp\d|\}q)/;

// Python's `pprint` breaks a long string after a space, and goes on with it on the next line.
const STRING_BREAK = /(?<=\s)'[^\S\r\n]*[\r\n]\s*'/g;

export interface ReadState {
  components: Record<string, unknown>;
  /** Whether it was Shaolin's bare dictionary of components. */
  bare: boolean;
}

/** Tells a URL from the text of a state, sound or broken, and from that of a pickle. */
export function isUrl(input: unknown): input is string {
  if (typeof input !== 'string') return false;
  const looksLikeData = /^\s*[[(]|[{\p{Cc}]/u.test(input);
  return !looksLikeData && /[./]/.test(input);
}

export const toState = (components: object): State =>
  ({ format: FORMAT, version: VERSION, components }) as State;

function readText(input: string | Uint8Array): unknown {
  if (input.length > MAX_LENGTH) throw new Error('it is past the limit of 16 million characters');
  const isText = typeof input === 'string';
  if (PICKLE.test(isText ? input : String.fromCharCode(...input.subarray(0, 4)))) {
    throw new Error('it is a Python pickle. Convert it: json.dump(pickle.load(source), target)');
  }
  return readLiteral((isText ? input : decodeText(input)).replace(STRING_BREAK, ''));
}

/**
 * Reads a state, or Shaolin's bare dictionary of components. Throws if it is neither.
 * What the entries hold is checked as they are applied.
 */
export function readState(input: unknown): ReadState {
  const file = isInstance(input, ArrayBuffer) ? new Uint8Array(input) : input;
  const isFile = typeof file === 'string' || isInstance(file, Uint8Array);
  const state = isFile ? readText(file) : limitDepth(file);
  if (!isPlainObject(state)) return refuse(state, 'a state');
  const { format, version, components } = state;
  // Shaolin's dictionary holds only components, though one may be named `components` itself.
  const bare =
    Object.values(state).every(isPlainObject) &&
    (!components || 'css_traits' in Object(components));
  if (bare) return { components: state, bare };
  if (format !== FORMAT) throw new Error(`its format is ${quote(format)}, not "${FORMAT}"`);
  if (version !== VERSION) {
    throw new Error(`its version is ${quote(version)}, and this release reads version ${VERSION}`);
  }
  return isPlainObject(components)
    ? { components, bare }
    : refuse(components, 'an object of components');
}
