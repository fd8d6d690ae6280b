import { valueOf } from './actions.js';
import { literalGrammar, TokenParser } from './earley.js';
import { type Place, quoted } from './errors.js';
import { CLOSERS, OPENERS, type Token } from './lexer.js';
import { literalLexer } from './tokens.js';
import { MAX_COMPONENTS, MAX_DEPTH, MAX_LIST_BRACKETS, TOO_DEEP, TOO_MANY } from './limits.js';
import { quoteFamily, unclosedQuote } from './quotes.js';
import { markAsTuple } from './tuple.js';
import { Scalar } from './values.js';

/** Why a text is not a literal. Often that is no error: it is then a label or bare text. */
export class NotLiteral {
  constructor(
    readonly reason: string,
    readonly offset: number,
  ) {}
}

// The commonest literals, `37` and `(0,100,1,37)`, are read without the cost of an Earley chart.
const PLAIN_NUMBER = /^-?\d+(?:\.\d*)?$/;
const PLAIN_TUPLE = /^\((?:-?\d+(?:\.\d*)?,){1,3}-?\d+(?:\.\d*)?\)$/;

const plainNumber = (text: string): Scalar => new Scalar(+text, 0, text.includes('.'));

const closerOf = (open: Token): string => CLOSERS[OPENERS.indexOf(open.text)]!;

function whyUnexpected({ type, text }: Token, previous?: Token, open?: Token): string {
  if (type === 'other' && quoteFamily(text[0])) return unclosedQuote(text[0]!);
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

/**
 * Reads a Python or JSON literal, or returns a NotLiteral. It throws only past a limit.
 * With `listForm`, comments are skipped and components are counted as they come.
 */
export function tryLiteral(text: string, place: Place, listForm = false): unknown {
  if (PLAIN_NUMBER.test(text)) return plainNumber(text);
  if (PLAIN_TUPLE.test(text)) return markAsTuple(text.slice(1, -1).split(',').map(plainNumber));

  literalLexer.reset(text);
  let token = literalLexer.next();
  if (token?.type === 'scalar' && token.text === text) return valueOf([token]);
  if (token?.type !== 'open') return new NotLiteral('', 0);

  const parser = new TokenParser(literalGrammar);
  const open: Token[] = [];
  let previous: Token | undefined;
  let children = 0;
  for (; token; token = literalLexer.next()) {
    const { type, offset } = token;
    if (type === 'space' || (listForm && type === 'comment')) continue;
    if (!parser.accept(token)) {
      return new NotLiteral(whyUnexpected(token, previous, open.at(-1)), offset);
    }
    // In list form, every second level of brackets holds children.
    const isChild = listForm && open.length % 2 === 0 && (type === 'scalar' || type === 'open');
    if (isChild && ++children > MAX_COMPONENTS) place.plus(offset).fail(TOO_MANY);
    if (type === 'close') open.pop();
    if (type === 'open' && open.push(token) > (listForm ? MAX_LIST_BRACKETS : MAX_DEPTH)) {
      place.plus(offset).fail(TOO_DEEP);
    }
    previous = token;
  }
  const unclosed = open.at(-1);
  if (!unclosed) return parser.results[0];
  const reason = `The bracket ${unclosed.text} is never closed. Add ${closerOf(unclosed)}.`;
  return new NotLiteral(reason, unclosed.offset);
}

/** As `tryLiteral`, but a text that opens a bracket and is broken is an error. */
export function readLiteral(text: string, place: Place, listForm = false): unknown {
  const literal = tryLiteral(text, place, listForm);
  if (literal instanceof NotLiteral && literal.reason) {
    place.plus(literal.offset).fail(literal.reason);
  }
  return literal;
}
