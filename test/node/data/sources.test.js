import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { readTable } from '../../../dist/data/index.js';
import { NONE, read } from './support.js';

const bytes = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');

// prettier-ignore
const ENCODINGS = [
  ['UTF-8 with a mark', Buffer.from('\ufeffa\né'), 'é', NONE],
  ['UTF-16 with a mark', utf16('\ufeffa\n東'), '東', NONE],
  ['UTF-16LE', utf16('a\né'), 'é', NONE],
  ['UTF-16BE', utf16('a\né').swap16(), 'é', NONE],
  ['Windows-1252', bytes('a\nGr\xf6\xdfe \x80'), 'Größe €', NONE],
  ['a run of umlauts', bytes('a\n\xc4\xd6\xdc'), 'ÄÖÜ', NONE],
  ['Windows-1250', bytes('a\nDvo\xf8\xe1k'), 'Dvořák', /windows-1250/],
  ['Windows-1251', bytes('a\n\xcc\xee\xf1\xea\xe2\xe0'), 'Москва', /windows-1251/],
  ['Shift JIS', bytes('a\n\x93\x8c\x8b\x9e'), '東京', /shift_jis/],
  ['a given encoding', bytes('a\n\xe8'), 'č', NONE, { encoding: 'windows-1250' }],
  ['UTF-8 with a stray byte', bytes('a\n\xc3\xa9\xc3\xa9\xff'), 'éé\ufffd', /not valid utf-8/],
];

for (const [name, source, cell, warning, options] of ENCODINGS) {
  test(`it decodes ${name}`, async () => {
    const { grid, warnings } = await read(source, options);
    assert.deepEqual(grid, [['a'], [cell]]);
    assert.match(warnings, warning);
  });
}

// prettier-ignore
const REFUSALS = [
  [new File([bytes('PK\x03\x04 xl/workbook.xml')], 'a.csv'), /a\.csv: it is an Excel workbook \(\.xlsx\)/],
  [bytes('PK\x03\x04 a.csv'), /zip archive/],
  [bytes('\xd0\xcf\x11\xe0'), /\.xls\)/],
  [gzipSync('a,b'), /gzip/],
  [bytes('SQLite format 3\0'), /SQLite/],
  ['%PDF-1.7', /PDF/],
  [Uint8Array.from({ length: 256 }, (_, i) => i), /binary file/],
  ['\n<!DOCTYPE html>', /HTML page/],
  [new Response('a', { status: 404 }), /answered 404/],
  [Promise.resolve(''), /Await it/],
  [undefined, /is not a File/],
  ['[{"a":1}', /ends too soon/],
  ['{"a":1}\n{"a":}', /line 2/],
  ['[{"a":1}] x', /stray "x"/],
  ['['.repeat(2000), /1,000 levels/],
  [new Response('a', { headers: { 'content-length': '200000001' } }), /200 MB/],
  [`${'a,'.repeat(100_001)}a`, /100,000 columns/],
  [`${'a,'.repeat(9999)}a\n${'1\n'.repeat(5001)}`, /50,000,000 cells/],
  ['a', /row 3, which header names/, { header: 3 }],
  ['a', /decimal of readTable must be/, { decimal: ';' }],
  ['a', /encoding of readTable must be/, { encoding: 'none' }],
];

for (const [source, message, options] of REFUSALS) {
  test(`it refuses with ${message}`, () => assert.rejects(read(source, options), message));
}

test('warnings and unknown options go to the console', async (t) => {
  const { mock } = t.mock.method(console, 'warn', () => {});
  await readTable('a,b\n1', { delimeter: ',' });
  const [option, row] = mock.calls.map((call) => call.arguments[0]);
  assert.match(option, /Did you mean delimiter/);
  assert.match(row, /^readTable: Too few cells/);
});
