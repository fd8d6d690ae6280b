import nearley from 'nearley';
import type { Token } from '../core/literal/lexer.js';
import compiled from './grammar.ne';

/** The members of a nearley parser that its types leave out. */
interface Chart {
  table: { states: { isComplete: boolean; left?: unknown }[] }[];
  current: number;
}

const grammar = /* @__PURE__ */ nearley.Grammar.fromCompiled(compiled);

/** A finished rule points back at its parts, which would keep the whole chart of a long word alive. */
function releaseFinishedRules({ table, current }: Chart): void {
  for (const state of table[current]!.states) {
    if (state.isComplete) state.left = undefined;
  }
}

/** Every parse that the grammar has for the tokens of a word. There is always exactly one. */
export function parsesOfWord(tokens: Token[]): unknown[] {
  const parser = new nearley.Parser(grammar);
  for (const token of tokens) {
    // nearley passes what it is fed to the grammar's lexer, which takes tokens in place of text.
    parser.feed(token as unknown as string);
    releaseFinishedRules(parser as unknown as Chart);
  }
  return parser.results;
}
