import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { parse, print } from '../../../dist/shaoscript/index.js';
import { assertRefuses, errorOf } from './support.js';

const ENTRY = new URL('../../../dist/shaoscript/index.js', import.meta.url).href;

const outline = (levels) =>
  Array.from({ length: levels }, (_, level) => `${' '.repeat(level)}c`).join('\n');
const nested = (levels) => (levels > 1 ? ['c', [nested(levels - 1)]] : 'c');
const depthOf = ({ children }) => 1 + (children.length && depthOf(children[0]));

/**
 * Parses what each function returns in a process with a small heap. The sizes are such that
 * quadratic work would run for hours, so the timeout is no measure of speed.
 */
function outcomes(makers, heapMegabytes) {
  const program = `
    import { parse, ShaoscriptError } from ${JSON.stringify(ENTRY)};
    for (const make of [${makers}]) {
      try {
        console.log(parse(make()).tag);
      } catch (error) {
        if (!(error instanceof ShaoscriptError)) throw error;
        console.log(error.message.split('\\n')[0]);
      }
    }`;
  const flags = [`--max-old-space-size=${heapMegabytes}`, '--input-type=module'];
  const options = { input: program, encoding: 'utf8', timeout: 180_000 };
  return execFileSync(process.execPath, flags, options).trim().split('\n');
}

function assertOutcomes(cases, heapMegabytes) {
  const found = outcomes(
    cases.map(([make]) => make),
    heapMegabytes,
  );
  cases.forEach(([make, expected], index) => assert.match(found[index], expected, String(make)));
}

test('100 levels are read and 101 are refused, in every form', () => {
  for (const make of [outline, nested, (levels) => JSON.stringify(nested(levels))]) {
    assert.equal(depthOf(parse(make(100))), 100);
    assert.match(errorOf(make(101)).message, /limit of 100 levels/);
  }
  const options = (levels) => `dd$o=${'['.repeat(levels)}${']'.repeat(levels)}`;
  assert.equal(parse(options(100)).tag, 'shao-dd');
  assertRefuses(options(101), 1, 106, /limit of 100 levels/);
});

test('50,000 components are read and one more is refused, in every form', () => {
  const list = (count) => ['c', Array(count - 1).fill('fs')];
  const lines = (count) => `c${'\n fs'.repeat(count - 1)}`;
  for (const make of [lines, list, (count) => JSON.stringify(list(count))]) {
    assert.equal(parse(make(50_000)).children.length, 49_999);
    assert.match(errorOf(make(50_001)).message, /limit of 50,000 components/);
  }
});

test('4 million characters are read and one more is refused', () => {
  assert.equal(parse('x'.repeat(4e6)).props.value.length, 4e6);
  assertRefuses('x'.repeat(4e6 + 1), 1, 1, /limit of 4 million characters/);
});

test('10,000 options, all selected, are read and printed', () => {
  const options = Array.from({ length: 10_000 }, (_, index) => `option ${index}`);
  const spec = parse(`sm$o=${JSON.stringify(options)}&val=${JSON.stringify(options)}`);
  assert.deepEqual(spec.props, { options, value: options });
  assert.deepEqual(parse(print(spec)), spec);
});

test('sources past a limit are refused under a 48 MB heap', () => {
  const cyclic = () => {
    const list = ['c', []];
    list[1].push(list);
    return list;
  };
  const doubling = () => Array.from({ length: 60 }).reduce((half) => [half, half], 1);
  assertOutcomes(
    [
      [() => 'fs\n'.repeat(5e6), /4 million characters/],
      [() => 'fs\n'.repeat(1e6), /50,000 components/],
      [() => `['c',[${"'a',".repeat(9e5)}]]`, /50,000 components/],
      [() => ['c', Array(1e6).fill('a')], /50,000 components/],
      [() => '['.repeat(4e6), /100 levels/],
      [() => `dd$o=${'('.repeat(3e6)}`, /100 levels/],
      [() => "['c',[".repeat(5e5), /100 levels/],
      [() => Array(1e9), /4 million characters/],
      [cyclic, /100 levels/],
      [doubling, /4 million characters/],
    ],
    48,
  );
});

test('long runs below the limits take linear time and heap', () => {
  assertOutcomes(
    [
      [() => '$'.repeat(2e6), /label/],
      [() => `fs$d=${'&'.repeat(2e6)}`, /fs/],
      [() => `fs$d=${'$a'.repeat(1e6)}`, /fs/],
      [() => `fs$d=${'&d='.repeat(1e5)}`, /fs/],
      [() => `fs$d=${'$d='.repeat(3e5)}`, /fs/],
      [() => "'".repeat(1e6), /label/],
      [() => `a${" 'a".repeat(5e5)}`, /label/],
      [() => `a${' “a'.repeat(5e5)}`, /label/],
      [() => `fs$d=${'('.repeat(1e6)}`, /fs/],
      [() => ')'.repeat(1e6), /label/],
      [() => `dd$o=['${'\\'.repeat(3e6)}']`, /dd/],
      [() => `dd$o=['${"\\'".repeat(1e6)}`, /never closed/],
      [() => `a${' '.repeat(3e6)}b`, /label/],
      [() => '\n'.repeat(4e6), /col/],
      [() => `(${'1'.repeat(3e6)},x`, /Put text in quotes/],
      [() => `dd$o=[${'1,'.repeat(2e5)}]`, /dd/],
      [() => 'fss$x=1\n'.repeat(2e4), /col/],
    ],
    96,
  );
});
