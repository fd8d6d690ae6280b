// Papa Parse takes one kind of line end, and a stray quote makes it join the rows that follow.
// So it gets text whose rows all end in \n and whose quotes all pair up.
import { STEP_LENGTH } from '../text/pieces.js';

export interface Block {
  /** Whole rows of well-formed CSV. */
  csv: string;
  /** How much of the given text they took. */
  length: number;
  /** Rows, counted from 0, that have a quoted cell, and those that have a stray quote. */
  quotedRows: Set<number>;
  strayRows: Set<number>;
}

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** The index of the first quote after `open` that is not doubled, or -1. */
function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

function matchFrom(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

export class Tidier {
  readonly #delimiter: string;
  // Python on Windows ends lines with \r\r\n, unless it is told not to.
  readonly #quoteOrLineEnd = /"|\r{0,2}\n|\r/g;
  readonly #cellEnd: RegExp;
  readonly #paddedCellEnd: RegExp;
  readonly #lateClose: RegExp;

  constructor(delimiter: string) {
    const end = `(?=${escaped(delimiter)}|[\\r\\n])`;
    const padding = delimiter.includes(' ') ? '' : ' *';
    this.#delimiter = delimiter;
    this.#cellEnd = new RegExp(end, 'g');
    this.#paddedCellEnd = new RegExp(padding + end, 'y');
    this.#lateClose = new RegExp(
      `("${padding})${end}|${escaped(delimiter)}${padding}"|[\\r\\n]`,
      'g',
    );
  }

  /**
   * The first rows of `text`, which ends with a line end. Unless `isAll`, a quote that is still
   * open at its end may close later, so the block stops before that row and may be empty.
   */
  tidy(text: string, isAll: boolean): Block {
    const block: Block = { csv: '', length: 0, quotedRows: new Set(), strayRows: new Set() };
    let row = 0;
    let line = '';
    let copied = 0;
    let at = 0;
    while (block.length < Math.min(text.length, STEP_LENGTH)) {
      const { 0: found, index } = matchFrom(this.#quoteOrLineEnd, text, at)!;
      if (found !== '"') {
        block.csv += `${line}${text.slice(copied, index)}\n`;
        block.length = copied = at = index + found.length;
        line = '';
        row++;
        continue;
      }
      const start = this.#cellStart(text, index, block.length);
      if (start < 0) {
        at = index + 1;
        continue;
      }
      const close = closingQuote(text, index);
      if (close < 0 && !isAll) break;
      const padding = close < 0 ? null : matchFrom(this.#paddedCellEnd, text, close + 1);
      const [cell, end] = padding
        ? [text.slice(index, close + 1), close + 1 + padding[0].length]
        : this.#repaired(text, index);
      line += text.slice(copied, start) + cell;
      copied = at = end;
      block.quotedRows.add(row);
      if (!padding) block.strayRows.add(row);
    }
    return block;
  }

  /** Where the cell starts that a quote opens, or -1 if it is within a cell, as in `5" disk`. */
  #cellStart(text: string, quote: number, rowStart: number): number {
    for (let at = quote; ; at--) {
      if (at === rowStart || text.endsWith(this.#delimiter, at)) return at;
      if (text[at - 1] !== ' ') return -1;
    }
  }

  /** A cell whose quotes do not pair up, in good quotes, and its end. It never passes its line. */
  #repaired(text: string, open: number): [cell: string, end: number] {
    const { 1: close, index } = matchFrom(this.#lateClose, text, open + 1)!;
    const end = close ? index + close.length : matchFrom(this.#cellEnd, text, open)!.index;
    const content = close
      ? text.slice(open + 1, index).replace(/["\\]"/g, '"')
      : text.slice(open, end);
    return [`"${content.replaceAll('"', '""')}"`, end];
  }
}
