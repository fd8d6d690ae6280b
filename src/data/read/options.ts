import { quote } from '../../core/errors.js';
import { isInstance } from '../../core/instance.js';
import { warnOfUnknownKeys } from '../../core/unknown-keys.js';

export interface ReadTableOptions {
  /** With `false`, cells stay text. */
  types?: boolean;
  /** Whether `01/02/2024` is in February, where its column leaves that open. */
  dayFirst?: boolean;
  /** The decimal mark, where a column of such as `1,234` leaves it open. */
  decimal?: '.' | ',';
  /** What separates the cells, in place of the one that is detected. */
  delimiter?: string;
  /** The encoding of a file with no byte-order mark, such as `'windows-1250'`. */
  encoding?: string;
  /** The number of the row that names the columns, from 1, or `false` if none does. */
  header?: number | false;
  /** Stops the reading, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Hears how much is done, from 0 to 1. */
  onProgress?: (share: number) => void;
  /** Hears what was guessed, repaired or left out. Without it, the console does. */
  onWarning?: (message: string) => void;
}

type Rule = [expected: string, accepts: (value: unknown) => boolean];

function isEncoding(label: unknown): boolean {
  try {
    return Boolean(new TextDecoder(label as string));
  } catch {
    return false;
  }
}

const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean'];
const FUNCTION: Rule = ['a function', (value) => typeof value === 'function'];

const RULES: Record<keyof ReadTableOptions, Rule> = {
  types: FLAG,
  dayFirst: FLAG,
  decimal: ['"." or ","', (value) => value === '.' || value === ','],
  delimiter: [
    'text with no quote or line break',
    (value) => typeof value === 'string' && /^[^"\r\n\ufeff]+$/.test(value),
  ],
  encoding: ['the name of an encoding, such as "windows-1250"', isEncoding],
  header: [
    'the number of a row, from 1, or false',
    (value) => value === false || (Number.isInteger(value) && (value as number) > 0),
  ],
  signal: ['an AbortSignal', (value) => isInstance(value, AbortSignal)],
  onProgress: FUNCTION,
  onWarning: FUNCTION,
};

export function checkOptions(options: ReadTableOptions): void {
  if (!options || typeof options !== 'object') {
    throw new TypeError(`The options of readTable must be an object, not ${quote(options)}.`);
  }
  warnOfUnknownKeys('readTable', Object.keys(options), Object.keys(RULES));
  for (const [name, [expected, accepts]] of Object.entries(RULES)) {
    const value = options[name as keyof ReadTableOptions];
    if (value !== undefined && !accepts(value)) {
      throw new TypeError(`The ${name} of readTable must be ${expected}, not ${quote(value)}.`);
    }
  }
}
