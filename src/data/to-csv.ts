import { isUtcMidnight } from '../core/dates.js';
import { messageOf, quote } from '../core/errors.js';
import { fieldOf } from '../core/fields.js';
import { isInstance } from '../core/instance.js';
import { jsonValue } from '../core/json.js';
import { guardFormula } from './formula-guard.js';

type Fields = Record<string, unknown>;

// Also the other delimiters, so that no reader takes one of those for the file's own.
const NEEDS_QUOTES = /[",;|\p{Cc}]|^\s|\s$/u;
// A file that starts so could be taken for JSON, markup, a `sep=` line or, by Excel, for SYLK.
const MISLEADING_START = /^([[{<%]|sep=|ID)/;
const NOT_PLAIN_ASCII = /[^ -~\t\r\n]/;

const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

function textCell(text: string): string {
  const guarded = guardFormula(text);
  return NEEDS_QUOTES.test(guarded) ? quoted(guarded) : guarded;
}

function numberCell(number: number): string {
  if (Number.isNaN(number)) return '';
  // Written in full, so large a number would be read back as an id.
  return Math.abs(number) > Number.MAX_SAFE_INTEGER ? number.toExponential() : String(number);
}

function dateCell(date: Date): string {
  if (Number.isNaN(date.getTime())) return '';
  const text = date.toISOString();
  return isUtcMidnight(date) ? text.slice(0, text.indexOf('T')) : text;
}

function cellOf(value: unknown): string {
  if (typeof value === 'string') return textCell(value);
  if (typeof value === 'number') return numberCell(value);
  if (typeof value === 'boolean' || typeof value === 'bigint') return String(value);
  if (value === null || typeof value !== 'object') return '';
  if (isInstance(value, Date)) return dateCell(value);
  const json = JSON.stringify(value, jsonValue) ?? '';
  // A URL or a decimal is text in JSON, and needs no second pair of quotes.
  return textCell(json.startsWith('"') ? (JSON.parse(json) as string) : json);
}

function listOf(records: Iterable<object>): Fields[] {
  if (typeof records !== 'object' || !records?.[Symbol.iterator]) {
    throw new TypeError(`toCsv takes a list of records, not ${quote(records)}.`);
  }
  return Array.from(records, (record, index) => {
    if (record && typeof record === 'object') return record as Fields;
    throw new TypeError(`toCsv: record ${index + 1} is ${quote(record)}, not an object.`);
  });
}

function keysOf(records: Fields[]): string[] {
  const keys = new Set<string>();
  for (const record of records) for (const key of Object.keys(record)) keys.add(key);
  return [...keys];
}

/** Readers skip an empty line, but not one with a pair of quotes. */
const lineOf = (cells: string[]): string => `${cells.some(Boolean) ? '' : '""'}${cells.join(',')}`;

/**
 * Writes records as CSV that `readTable` and a spreadsheet read back. The columns are those in the
 * list's `columns`, or else every key of any record.
 */
export function toCsv(records: Iterable<object> & { columns?: readonly string[] }): string {
  const list = listOf(records);
  const columns = Array.isArray(records.columns) ? records.columns.map(String) : keysOf(list);
  if (!columns.length) return '';
  const header = columns.map(textCell);
  if (MISLEADING_START.test(header[0]!)) header[0] = quoted(header[0]!);
  const rows = list.map((record, index) =>
    lineOf(
      columns.map((key) => {
        try {
          return cellOf(fieldOf(record, key));
        } catch (error) {
          const place = `${quote(key)} of record ${index + 1}`;
          throw new Error(`toCsv cannot write ${place}: ${messageOf(error)}`, { cause: error });
        }
      }),
    ),
  );
  const text = [lineOf(header), ...rows, ''].join('\r\n');
  // Without a byte-order mark, Excel reads UTF-8 in the system's code page.
  return NOT_PLAIN_ASCII.test(text) ? `\ufeff${text}` : text;
}
