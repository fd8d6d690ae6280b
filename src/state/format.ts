import { isPlainObject } from '../core/equal.js';
import { quote, refuse } from '../core/errors.js';
import { readLiteral } from '../core/literal.js';
import { decodeText } from '../core/text-file.js';

export const FORMAT = 'shaolin-state';
export const VERSION = 1;

const MAX_LENGTH = 16_000_000;

// Protocols 2 and up open with byte 0x80, however it was decoded; 0 and 1 with an empty dictionary.
// eslint-disable-next-line no-control-regex
const PICKLE = /^([\x80€\ufffd][\x02-\x05]|\(dp\d|\}q)/;

function readText(input: string | Uint8Array): unknown {
  if (input.length > MAX_LENGTH) throw new Error('it is past the limit of 16 million characters');
  const isText = typeof input === 'string';
  if (PICKLE.test(isText ? input : String.fromCharCode(...input.subarray(0, 4)))) {
    throw new Error('it is a Python pickle. Convert it: json.dump(pickle.load(source), target)');
  }
  return readLiteral(isText ? input : decodeText(input));
}

/**
 * Reads a state, or Shaolin's bare dictionary of components. Throws if it is neither.
 * What the entries hold is checked as they are applied.
 */
export function readState(input: unknown): { components: Record<string, unknown>; bare: boolean } {
  const file = input instanceof ArrayBuffer ? new Uint8Array(input) : input;
  const state = typeof file === 'string' || file instanceof Uint8Array ? readText(file) : file;
  if (!isPlainObject(state)) return refuse(state, 'a state');
  // In a bare dictionary, "format" and "version" can only be components.
  if (
    Object.values(state).every(isPlainObject) &&
    !('components' in state && !('css_traits' in Object(state.components)))
  ) {
    return { components: state, bare: true };
  }
  if (state.format !== FORMAT)
    throw new Error(`its format is ${quote(state.format)}, not "${FORMAT}"`);
  if (state.version !== VERSION) {
    throw new Error(
      `its version is ${quote(state.version)}, and this release reads version ${VERSION}`,
    );
  }
  const { components } = state;
  return isPlainObject(components)
    ? { components, bare: false }
    : refuse(components, 'an object of components');
}
