import nearley from 'nearley';
import compiled from './grammar.ne';
import type { Token } from './lexer.js';

const grammarFrom = (start: string): nearley.Grammar =>
  nearley.Grammar.fromCompiled({ ...compiled, ParserStart: start });

export const wordGrammar = /* @__PURE__ */ grammarFrom('word');
export const literalGrammar = /* @__PURE__ */ grammarFrom('literal');

interface Chart {
  table: { states: { isComplete: boolean; left?: unknown }[] }[];
  current: number;
  reportError(): string;
}

/** Hands nearley the one token that it was last fed. */
class TokenRelay {
  token?: Token;
  reset(token: Token): void {
    this.token = token;
  }
  next(): Token | undefined {
    const { token } = this;
    this.token = undefined;
    return token;
  }
  save(): void {}
}

const options = { lexer: new TokenRelay() as unknown as nearley.Lexer };
const noReport = (): string => '';

/** A nearley parser fed a token at a time, so that its caller can count, stop and explain. */
export class TokenParser {
  private readonly parser: nearley.Parser;

  constructor(grammar: nearley.Grammar) {
    this.parser = new nearley.Parser(grammar, options);
    // nearley's own account of an error is slow to make and is never shown.
    (this.parser as unknown as Chart).reportError = noReport;
  }

  /** Every parse of the tokens so far: one when they are complete, else none. */
  get results(): unknown[] {
    return this.parser.results ?? [];
  }

  /** Returns false if the grammar has no place for the token. */
  accept(token: Token): boolean {
    try {
      this.parser.feed(token as unknown as string);
    } catch {
      return false;
    }
    // A finished rule points back at its parts, which would keep the whole chart of a list alive.
    const { table, current } = this.parser as unknown as Chart;
    for (const state of table[current]!.states) if (state.isComplete) state.left = undefined;
    return true;
  }
}
