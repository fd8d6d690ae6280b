// `JSON.parse` cannot pause, so a long list or object is cut at its commas and parsed in parts.
import { messageOf, quote } from '../../../core/errors.js';
import type { Steps } from '../job.js';
import { checkShape, refusePast } from '../limits.js';
import type { Fields } from '../records.js';
import { STEP_LENGTH, type Text } from '../text/pieces.js';

/** A header such as `[id],[name]` is not JSON. */
export const isJson = (text: Text): boolean =>
  /^\s*(\{|\[\s*([-[\]{"\d]|(null|true|false)\b))/.test(text.slice(0, STEP_LENGTH));

const MAY_NEED_MENDING = /NaN|Infinity|[\s:,[]-?\d{16}/;
const TOKEN = /\\.|"|NaN|-?Infinity|-?\d[-+.\de]*/gi;

/** Makes text of ids that would lose digits, and JSON of the NaN and Infinity that Python writes. */
function mended(json: string): string {
  let isInString = false;
  return json.replace(TOKEN, (token) => {
    if (token === '"') isInString = !isInString;
    if (isInString) return token;
    if (token === 'NaN') return 'null';
    if (token.endsWith('Infinity')) return token.replace('Infinity', '1e999');
    return /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(+token) ? `"${token}"` : token;
  });
}

function parsePart(json: string, line: number): unknown {
  try {
    return JSON.parse(MAY_NEED_MENDING.test(json) ? mended(json) : json);
  } catch (error) {
    // The engine's position counts from the start of this part, and would mislead.
    const reason = messageOf(error).replace(/( in JSON)? at (position|line) \d.*/, '');
    throw new Error(`its JSON has a fault in or after line ${line}: ${reason}`, { cause: error });
  }
}

const DEEPEST = 1000;

/** A list or an object that is not closed yet. */
interface Open {
  bracket: string;
  start: number;
  /** Where its text starts that is not parsed yet, and in which line. */
  from: number;
  line: number;
  lastComma: number;
  /** What is parsed so far. A short one has none, and is parsed with what surrounds it. */
  value?: unknown[] | Fields;
  /** Whether its last member was parsed in parts, so that only a comma or its end may follow. */
  isAfterMember?: boolean;
}

class Parser {
  /** The values at the top, of which JSON Lines has many. */
  readonly values: unknown[] = [];
  readonly #text: Text;
  readonly #open: Open[] = [];
  #line = 1;
  /** Where the last value at the top ended. */
  #end = 0;
  #isInString = false;
  #isEscaped = false;

  constructor(text: Text) {
    this.#text = text;
  }

  scan(from: number, to: number): void {
    const chunk = this.#text.slice(from, to);
    for (let index = 0; index < chunk.length; index++) {
      const char = chunk[index]!;
      if (this.#isInString) {
        this.#isInString = this.#isEscaped || char !== '"';
        this.#isEscaped = !this.#isEscaped && char === '\\';
      } else if (char === '"') this.#isInString = true;
      else if (char === ',') this.#comma(from + index);
      else if (char === '[' || char === '{') this.#begin(char, from + index);
      else if (char === ']' || char === '}') this.#close(char, from + index);
      else if (char === '\n') this.#line++;
    }
  }

  finish(): void {
    if (this.#open.length) throw new Error('its JSON ends too soon, or has an unclosed quote.');
    this.#expectNothing(this.#end, this.#text.length);
  }

  #expectNothing(from: number, to: number): void {
    const text = this.#text.slice(from, to).trim();
    if (text) throw new Error(`its JSON has a stray ${quote(text)} by line ${this.#line}.`);
  }

  #begin(bracket: string, at: number): void {
    if (!this.#open.length) this.#expectNothing(this.#end, at);
    if (this.#open.length === DEEPEST) refusePast(DEEPEST, 'levels of nesting');
    this.#open.push({ bracket, start: at, from: at + 1, line: this.#line, lastComma: -1 });
  }

  #comma(at: number): void {
    const open = this.#open.at(-1);
    if (!open) return;
    open.lastComma = at;
    if (open.isAfterMember || at - open.from > STEP_LENGTH) this.#parseUpTo(open, at);
  }

  #close(bracket: string, at: number): void {
    const open = this.#open.pop();
    if (open?.bracket !== (bracket === ']' ? '[' : '{')) {
      throw new Error(`its JSON has a stray "${bracket}" in line ${this.#line}.`);
    }
    const parent = this.#open.at(-1);
    if (parent && !open.value) return;
    this.#parseUpTo(open, at);
    if (parent) return this.#adopt(parent, open, at);
    checkShape(this.values.push(open.value), 0);
    this.#end = at + 1;
  }

  #parse({ bracket, line }: Open, members: string): unknown[] | Fields {
    return parsePart(bracket + members + (bracket === '[' ? ']' : '}'), line) as Fields;
  }

  #parseUpTo(open: Open, end: number): void {
    if (open.isAfterMember) this.#expectNothing(open.from, end);
    else addTo(open, this.#parse(open, this.#text.slice(open.from, end)));
    open.from = end + 1;
    open.line = this.#line;
    open.isAfterMember = false;
  }

  /** Adds a member that was parsed in parts. A zero stands in for it while its key is parsed. */
  #adopt(parent: Open, member: Open, end: number): void {
    if (parent.isAfterMember) this.#expectNothing(parent.from, end);
    if (parent.lastComma >= parent.from) this.#parseUpTo(parent, parent.lastComma);
    const part = this.#parse(parent, `${this.#text.slice(parent.from, member.start)} 0`);
    (part as Fields)[Object.keys(part)[0]!] = member.value;
    addTo(parent, part);
    parent.from = end + 1;
    parent.isAfterMember = true;
  }
}

function addTo(open: Open, part: unknown[] | Fields): void {
  if (!open.value) open.value = part;
  else if (Array.isArray(open.value)) checkShape(open.value.push(...(part as unknown[])), 0);
  // Unlike an assignment, this takes `__proto__` as a key like any other.
  else Object.defineProperties(open.value, Object.getOwnPropertyDescriptors(part as Fields));
}

/** The lists and objects that follow each other in the text. Plain JSON has one. */
export function* parseJson(text: Text): Steps<unknown[]> {
  const parser = new Parser(text);
  for (let at = 0; at < text.length; at += STEP_LENGTH) {
    parser.scan(at, at + STEP_LENGTH);
    yield at / text.length;
  }
  parser.finish();
  return parser.values;
}
