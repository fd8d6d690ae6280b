// The parser of Python and JSON literals, for scripts, attributes and saved states alike.
//
//   literal = scalar | "[" items "]" | "(" items ")" | "{" entries "}"
//   entry   = scalar ":" literal
//
// Commas separate items and entries, and one may follow the last. It is written by hand, because
// a nearley grammar is several times slower on a large state or a long list of options.
import { closerOf, type Lexer, type Token } from './lexer.js';
import { readScalar, type ScalarValue } from './scalars.js';

/** How one kind of source spells its literals, and what it builds from them. */
export interface Dialect {
  /** From `createLiteralLexer`. */
  lexer: Lexer;
  /** The escapes that its strings have, as a global pattern. */
  escapes: RegExp;
  /** Whether `#` and `//` start a comment. */
  comments: boolean;
  /** Whether `)` and `]` close each other, as in `[0, 10)`, and `[,]` is an empty list. */
  looseBrackets: boolean;
  /**
   * Called before each value and key, with its first token and the number of brackets around it.
   * It must throw past some depth, or deep nesting overflows the stack.
   */
  checkLimits(token: Token, depth: number): void;
  scalar(value: ScalarValue, token: Token): unknown;
  /** `hasComma` tells the tuple `(5,)` from the number `(5)`. */
  tuple(items: unknown[], hasComma: boolean): unknown;
  dict(entries: [key: string, value: unknown][]): unknown;
}

/**
 * Where a text stops being a literal. It is no Error, whose stack trace is slow to make: a script
 * meets one for each label that opens a bracket.
 */
export class LiteralFault {
  constructor(
    /** The token that has no place there, or undefined if the text ends too early. */
    readonly found: Token | undefined,
    readonly previous?: Token,
    /** The innermost bracket that is still open. */
    readonly open?: Token,
  ) {}
}

class LiteralParser {
  readonly #dialect: Dialect;
  readonly #tokens: ReturnType<Lexer>;
  readonly #openBrackets: Token[] = [];
  /** The token to be taken next, or undefined at the end of the text. */
  #next?: Token;
  #previous?: Token;

  constructor(text: string, dialect: Dialect) {
    this.#dialect = dialect;
    this.#tokens = dialect.lexer(text);
    this.#advance();
  }

  parse(): unknown {
    const value = this.#literal();
    if (this.#next) throw this.#fault();
    return value;
  }

  #literal(): unknown {
    const token = this.#next;
    if (token?.type === 'scalar') return this.#dialect.scalar(this.#scalar(), token);
    if (token?.type !== 'open') throw this.#fault();
    this.#dialect.checkLimits(token, this.#openBrackets.length);
    if (token.text === '{') return this.#dialect.dict(this.#bracketed(token, this.#entry).items);
    const { items, hasComma } = this.#bracketed(token, this.#literal);
    return token.text === '(' ? this.#dialect.tuple(items, hasComma) : items;
  }

  #scalar(): ScalarValue {
    const token = this.#next;
    if (token?.type !== 'scalar') throw this.#fault();
    this.#dialect.checkLimits(token, this.#openBrackets.length);
    this.#advance();
    return readScalar(token.text, this.#dialect.escapes);
  }

  #entry(): [key: string, value: unknown] {
    const key = String(this.#scalar());
    if (!this.#skip(':')) throw this.#fault();
    return [key, this.#literal()];
  }

  /** Reads from an opening bracket to its closing one, with `readItem` for what is between commas. */
  #bracketed<Item>(open: Token, readItem: () => Item): { items: Item[]; hasComma: boolean } {
    this.#openBrackets.push(open);
    this.#advance();
    const items: Item[] = [];
    let hasComma = false;
    const isLoneComma = this.#dialect.looseBrackets && this.#skip(',');
    while (!isLoneComma && this.#next?.type !== 'close') {
      items.push(readItem.call(this));
      if (!this.#skip(',')) break;
      hasComma = true;
    }
    if (!this.#isAtCloserOf(open)) throw this.#fault();
    this.#openBrackets.pop();
    this.#advance();
    return { items, hasComma };
  }

  #isAtCloserOf(open: Token): boolean {
    const text = this.#next?.text;
    if (this.#dialect.looseBrackets && open.text !== '{') return text === ')' || text === ']';
    return text === closerOf(open);
  }

  /** Takes the next token if it is this mark, and tells whether it was. */
  #skip(mark: ',' | ':'): boolean {
    if (this.#next?.text !== mark) return false;
    this.#advance();
    return true;
  }

  #advance(): void {
    const { comments } = this.#dialect;
    let token: Token | undefined;
    do token = this.#tokens.next().value;
    while (token?.type === 'space' || (comments && token?.type === 'comment'));
    this.#previous = this.#next;
    this.#next = token;
  }

  #fault(): LiteralFault {
    return new LiteralFault(this.#next, this.#previous, this.#openBrackets.at(-1));
  }
}

/** The value of a literal, or a LiteralFault if the text is none. Only the dialect throws. */
export function parseLiteral(text: string, dialect: Dialect): unknown {
  try {
    return new LiteralParser(text, dialect).parse();
  } catch (error) {
    if (error instanceof LiteralFault) return error;
    throw error;
  }
}
