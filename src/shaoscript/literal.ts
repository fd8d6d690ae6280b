// Literals in a script. They keep what object notation and error messages need: which lists are
// tuples, which numbers are written as floats, the order of a dict, and the offset of each scalar.
import { closerOf, type Token } from '../core/literal/lexer.js';
import { LiteralFault, parseLiteral, type Dialect } from '../core/literal/parser.js';
import { readScalar, type ScalarValue } from '../core/literal/scalars.js';
import { type Place, quoted } from './errors.js';
import { MAX_COMPONENTS, MAX_DEPTH, MAX_LIST_BRACKETS, TOO_DEEP, TOO_MANY } from './limits.js';
import { ESCAPES, quoteFamily, unclosedQuote } from './quotes.js';
import { literalLexer } from './tokens.js';
import { markAsTuple } from './tuple.js';
import { Scalar } from './values.js';

/** Why a text is not a literal. Often that is no error: it is then a label or bare text. */
export class NotLiteral {
  constructor(
    /** Empty if the text does not even open a bracket. */
    readonly reason: string,
    readonly offset: number,
  ) {}
}

// Most literals are like `37` or `(0,100,1,37)`. Sparing them the lexer speeds up a long script.
const PLAIN_NUMBER = /^-?\d+(?:\.\d*)?$/;
const PLAIN_TUPLE = /^\((?:-?\d+(?:\.\d*)?,){1,3}-?\d+(?:\.\d*)?\)$/;

const plainNumber = (text: string): Scalar => new Scalar(Number(text), 0, text.includes('.'));

function toScalar(value: ScalarValue, { text, offset }: Token): Scalar {
  return new Scalar(value, offset, typeof value === 'number' && /[.e]/i.test(text));
}

function scriptDialect(place: Place, isListForm: boolean): Dialect {
  const maxDepth = isListForm ? MAX_LIST_BRACKETS : MAX_DEPTH;
  let components = 0;
  return {
    lexer: literalLexer,
    escapes: ESCAPES,
    comments: isListForm,
    looseBrackets: false,
    checkLimits({ type, offset }, depth) {
      // In list form, every second level of brackets holds components.
      if (isListForm && depth % 2 === 0) components++;
      if (components > MAX_COMPONENTS) place.plus(offset).fail(TOO_MANY);
      if (type === 'open' && depth >= maxDepth) place.plus(offset).fail(TOO_DEEP);
    },
    scalar: toScalar,
    // As in Python, it is the comma that makes a tuple of one item: `(5)` is 5.
    tuple: (items, hasComma) => (items.length === 1 && !hasComma ? items[0] : markAsTuple(items)),
    dict: (entries) => new Map(entries),
  };
}

function whyUnexpected({ type, text }: Token, previous?: Token, open?: Token): string {
  if (type === 'other' && quoteFamily(text[0])) return unclosedQuote(text[0]!);
  // A token of the type `other` runs to the end of the text, so only its first word is shown.
  const found = quoted(type === 'other' ? /^[^\s,)\]}]*/.exec(text)![0] : text);
  if (!open) return `Unexpected ${found} after the end of the value. Remove it.`;
  if (type === 'close' && text !== closerOf(open)) {
    return `The bracket ${open.text} is closed by ${text}. Write ${closerOf(open)}.`;
  }
  if (type === 'name' || type === 'other') return `Unexpected ${found}. Put text in quotes.`;
  if (open.text === '{') return `Unexpected ${found}. Write a dict as {'label': value, ...}.`;
  return previous?.type === 'scalar' || previous?.type === 'close'
    ? `A comma is missing before ${found}.`
    : `A value is missing before ${found}.`;
}

function explain({ found, previous, open }: LiteralFault): NotLiteral {
  if (found) return new NotLiteral(whyUnexpected(found, previous, open), found.offset);
  const reason = `The bracket ${open!.text} is never closed. Add ${closerOf(open!)}.`;
  return new NotLiteral(reason, open!.offset);
}

/**
 * Reads a Python or JSON literal, or returns a NotLiteral. It throws only past a limit.
 * In list form, comments are skipped and components are counted as they come.
 */
export function tryLiteral(text: string, place: Place, isListForm = false): unknown {
  if (PLAIN_NUMBER.test(text)) return plainNumber(text);
  if (PLAIN_TUPLE.test(text)) return markAsTuple(text.slice(1, -1).split(',').map(plainNumber));

  const first = literalLexer(text).next().value;
  if (first?.type === 'scalar' && first.text === text) {
    return toScalar(readScalar(text, ESCAPES), first);
  }
  if (first?.type !== 'open') return new NotLiteral('', 0);
  const literal = parseLiteral(text, scriptDialect(place, isListForm));
  return literal instanceof LiteralFault ? explain(literal) : literal;
}

/** As `tryLiteral`, but a text that opens a bracket and is broken is an error. */
export function expectLiteral(text: string, place: Place, isListForm = false): unknown {
  const literal = tryLiteral(text, place, isListForm);
  if (literal instanceof NotLiteral && literal.reason) {
    place.plus(literal.offset).fail(literal.reason);
  }
  return literal;
}
