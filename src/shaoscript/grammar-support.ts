// What grammar.ne imports.
import type { Token } from '../core/literal/lexer.js';

/** Stands where nearley expects a lexer, and hands it the one token that the parser was fed. */
class TokenRelay {
  #token?: Token;

  /** Makes `%name` in the grammar match the tokens of that type. */
  has(): boolean {
    return true;
  }

  reset(token: Token): void {
    this.#token = token;
  }

  next(): Token | undefined {
    const token = this.#token;
    this.#token = undefined;
    return token;
  }

  save(): void {}
}

export const tokenRelay = new TokenRelay();

/** Grows the list in place. The grammar is unambiguous, so no other parse shares the list. */
export function append([list, item]: [unknown[], unknown]): unknown[] {
  list.push(item);
  return list;
}
