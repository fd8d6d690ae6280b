import type { Token } from '../core/literal/lexer.js';
import { parsesOfWord } from './earley.js';
import { tokenizeWord } from './lexer.js';

export interface Parameter {
  key: string;
  keyOffset: number;
  text: string;
  offset: number;
}

export interface WordSyntax {
  mode?: string;
  head: Token;
  parameters: Parameter[];
}

/** The parse of a word, in which each token's offset is its index among the word's tokens. */
type Layout = [mode: Token | null, head: Token, parameters: [Token, Token][] | null];

const MAX_CACHED_TOKENS = 64;

// A parse depends only on the types of the tokens, and a script's words come in a few shapes.
// Parsing each shape once halves the time that a fresh page spends on a long script.
const layouts = new Map<string, Layout>();

function layoutOf(tokens: Token[]): Layout {
  const shape = tokens.map(({ type }) => type).join();
  let layout = layouts.get(shape);
  if (!layout) {
    const numbered = tokens.map(({ type }, index) => ({ type, text: '', offset: index }));
    layout = parsesOfWord(numbered)[0] as Layout;
    if (tokens.length <= MAX_CACHED_TOKENS) layouts.set(shape, layout);
  }
  return layout;
}

/** Takes `[@|/] head [$key=value&key=value...]` apart. Any text is a word. */
export function parseWord(word: string): WordSyntax {
  const tokens = tokenizeWord(word);
  const [mode, head, parameters] = layoutOf(tokens);
  return {
    mode: mode ? tokens[mode.offset]!.text : undefined,
    head: tokens[head.offset]!,
    parameters: (parameters ?? []).map((pair) => {
      const key = tokens[pair[0].offset]!;
      const { text, offset } = tokens[pair[1].offset]!;
      return { key: key.text, keyOffset: key.offset, text, offset };
    }),
  };
}
