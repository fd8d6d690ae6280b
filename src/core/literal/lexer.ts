import moo from 'moo';

export type Token = Pick<moo.Token, 'type' | 'text' | 'offset'>;

/** The opening brackets, each at the same index as the bracket that closes it. */
const OPENERS = '([{';
const CLOSERS = ')]}';

export const closerOf = (open: Token): string => CLOSERS[OPENERS.indexOf(open.text)]!;

const NUMBER = /[-+−]?(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:[eE][-+]?\d+)?/;
const CONSTANT = /(?:True|False|None|true|false|null)\b/;

/**
 * A lexer for literals whose strings match one of these patterns. Text that matches no rule
 * becomes one last token, of the type `other`.
 *
 * No pattern may repeat a group of varying length, or a long string overflows the stack of the
 * regular expression engine.
 */
export function createLiteralLexer(strings: RegExp[]): moo.Lexer {
  return moo.compile({
    space: { match: /\s+/, lineBreaks: true },
    comment: /(?:#|\/\/)[^\n]*/,
    scalar: [NUMBER, CONSTANT, ...strings].map((match) => ({ match, lineBreaks: true })),
    name: /[A-Za-z_]\w*/,
    open: [...OPENERS],
    close: [...CLOSERS],
    mark: [',', ':', '='],
    other: moo.error,
  });
}
