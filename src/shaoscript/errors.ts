import type { ShaoscriptWarning } from './spec.js';

const EXCERPT_RADIUS = 40;
const MAX_WARNINGS = 100;

/** A script that cannot be read. The message gives the place, the cause and the likely fix. */
export class ShaoscriptError extends Error {
  override name = 'ShaoscriptError';

  constructor(
    message: string,
    readonly line = 1,
    readonly column = 1,
  ) {
    super(message);
  }
}

/** Users' text as a message shows it: quoted, and cut short. */
export const quoted = (text: string): string =>
  `"${text.length > EXCERPT_RADIUS ? `${text.slice(0, EXCERPT_RADIUS)}…` : text}"`;

/** An offset in a source, at which errors and warnings are reported. */
export class Place {
  constructor(
    readonly source: string,
    readonly offset: number,
    readonly warnings: ShaoscriptWarning[],
  ) {}

  plus(characters: number): Place {
    return new Place(this.source, this.offset + characters, this.warnings);
  }

  /** The line and column, from 1. They are counted only when an error or a warning needs them. */
  position(): { line: number; column: number } {
    let line = 1;
    let lineStart = 0;
    for (let index = 0; index < this.offset; index++) {
      if (this.source[index] !== '\n') continue;
      line++;
      lineStart = index + 1;
    }
    return { line, column: this.offset - lineStart + 1 };
  }

  fail(reason: string): never {
    const { source, offset } = this;
    const { line, column } = this.position();
    const lead = Math.min(column - 1, EXCERPT_RADIUS);
    const excerpt = source.slice(offset - lead, offset + EXCERPT_RADIUS).split('\n')[0]!;
    const pointer = excerpt && `\n  ${excerpt.replace(/\t/g, ' ')}\n  ${' '.repeat(lead)}^`;
    throw new ShaoscriptError(`Line ${line}, column ${column}: ${reason}${pointer}`, line, column);
  }

  /** The message is a function, so that no costly suggestion is made for a warning past the limit. */
  warn(message: () => string): void {
    if (this.warnings.length < MAX_WARNINGS) {
      this.warnings.push({ message: message(), ...this.position() });
    }
  }
}
