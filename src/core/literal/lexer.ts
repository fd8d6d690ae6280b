export interface Token {
  type: string;
  text: string;
  offset: number;
}

/** Cuts a text into tokens, as they are asked for. */
export type Lexer = (text: string) => Generator<Token, undefined>;

/** The opening brackets, each at the same index as the bracket that closes it. */
const OPENERS = '([{';
const CLOSERS = ')]}';

export const closerOf = (open: Token): string => CLOSERS[OPENERS.indexOf(open.text)]!;

const NUMBER = /[-+−]?(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:[eE][-+]?\d+)?/;
const CONSTANT = /(?:True|False|None|true|false|null)\b/;

const anyOf = (patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'));

/**
 * A lexer with a pattern for each type of token. The first that matches wins, and text that none
 * matches is skipped. A pattern must not capture.
 */
export function createLexer(patterns: Record<string, RegExp>): Lexer {
  const types = Object.keys(patterns);
  const groups = Object.values(patterns).map(({ source }) => `(${source})`);
  const pattern = new RegExp(groups.join('|'), 'g');
  return function* (text) {
    // The place is kept here and not in the pattern, which other texts use meanwhile.
    for (let end = 0; ;) {
      pattern.lastIndex = end;
      const match = pattern.exec(text);
      if (!match) return undefined;
      end = pattern.lastIndex;
      const group = match.indexOf(match[0], 1);
      yield { type: types[group - 1]!, text: match[0], offset: match.index };
    }
  };
}

/**
 * A lexer for literals whose strings match one of these patterns. Text that matches no rule
 * becomes one last token, of the type `other`.
 *
 * No pattern may repeat a group of varying length, or a long string overflows the stack of the
 * regular expression engine.
 */
export const createLiteralLexer = (strings: RegExp[]): Lexer =>
  createLexer({
    space: /\s+/,
    comment: /(?:#|\/\/)[^\n]*/,
    scalar: anyOf([NUMBER, CONSTANT, ...strings]),
    name: /[A-Za-z_]\w*/,
    open: /[([{]/,
    close: /[)\]}]/,
    mark: /[,:=]/,
    other: /[^]+/,
  });
