import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readLiteral } from '../../../dist/core/literal.js';
import { parsesOfWord } from '../../../dist/shaoscript/earley.js';
import { parse, print, ShaoscriptError } from '../../../dist/shaoscript/index.js';
import { tokenizeWord } from '../../../dist/shaoscript/lexer.js';
import { allWords } from '../../../dist/shaoscript/words.js';
import { node } from './support.js';

const check = (arbitrary, predicate, numRuns = 500) =>
  fc.assert(fc.property(arbitrary, predicate), {
    seed: 2016,
    numRuns: Number(process.env.RUNS ?? numRuns),
  });

const joined = (piece, maxLength) =>
  fc.array(piece, { maxLength, size: 'max' }).map((all) => all.join(''));

const SYNTAX = [
  ...'$&=@/#\'"‘’“”()[]{},:\\ \t\n\r\u00a0\u2028\ufeff\ud800-.',
  '$d=',
  '&val=',
  '&o=',
  '//',
  'a',
  'é',
  '1',
  '007',
  'True',
  'None',
];
const awkwardText = fc.oneof(joined(fc.constantFrom(...SYNTAX), 10), fc.string({ unit: 'binary' }));

const numberText = fc.oneof(
  fc.integer({ min: -20, max: 200 }).map(String),
  fc.constantFrom('1.', '.5', '2.50', '1e-3', '1_000', '-0'),
);

const { literal } = fc.letrec((tie) => {
  const scalar = fc.oneof(
    numberText,
    numberText,
    fc.constantFrom('True', 'false', 'None', "'a'", '"b"', '‘c’', "'\\''"),
  );
  const sequence = (item, brackets) =>
    fc
      .tuple(fc.array(item, { maxLength: 4 }), fc.constantFrom(',', ' , '), fc.boolean())
      .map(
        ([items, comma, trails]) =>
          brackets[0] + items.join(comma) + (trails && items.length ? ',' : '') + brackets[1],
      );
  const entry = fc.tuple(scalar, tie('literal')).map((pair) => pair.join(':'));
  return {
    literal: fc.oneof(
      { maxDepth: 3, withCrossShrink: true },
      scalar,
      sequence(tie('literal'), '()'),
      sequence(tie('literal'), '[]'),
      sequence(entry, '{}'),
    ),
  };
});

const keyword = fc.constantFrom(...allWords().flatMap((word) => word.keywords));
const key = fc.constantFrom(
  'v',
  't',
  'o',
  'val',
  ...new Set(allWords().flatMap((word) => word.properties)),
);
const parameter = fc.tuple(key, fc.oneof(literal, awkwardText)).map((pair) => pair.join('='));
const word = fc
  .tuple(
    fc.constantFrom('', '@', '/'),
    fc.oneof(keyword, literal, awkwardText),
    fc.array(parameter, { maxLength: 3 }),
  )
  .map(
    ([mode, head, parameters]) =>
      mode + head + (parameters.length ? '$' : '') + parameters.join('&'),
  );

const script = fc.oneof(
  word,
  joined(
    fc.tuple(fc.constantFrom('\n', '\nr\n ', '\n  ', '\n\t'), word).map((pair) => pair.join('')),
    4,
  ),
  fc.array(word, { maxLength: 3 }).map((words) => JSON.stringify(['c', words])),
  joined(fc.oneof(fc.constantFrom(...SYNTAX), keyword), 30),
);

function specOrNothing(source) {
  try {
    return parse(source);
  } catch (error) {
    if (!(error instanceof ShaoscriptError)) throw error;
    assert.ok(error.line >= 1 && error.column >= 1);
    assert.match(error.message, /^Line \d+, column \d+: \S/);
    return undefined;
  }
}

test('every literal is read, and as an attribute reads it', () => {
  check(literal, (text) => {
    const { props } = parse(`btn$val=[${text}]`);
    assert.equal(props.value.length, 1);
    // Attributes refuse curly quotes, and take `(5)` for a list.
    const shared = `[${text.replace(/[‘’]/g, "'").replaceAll('(', '[').replaceAll(')', ']')}]`;
    assert.deepEqual(parse(`btn$val=${shared}`).props.value, readLiteral(shared));
  });
});

test('a word has exactly one parse', () => {
  check(word, (text) => assert.equal(parsesOfWord(tokenizeWord(text)).length, 1));
});

test('plain numbers, which skip the parser, read as the parser reads them', () => {
  check(fc.array(numberText, { minLength: 1, maxLength: 5 }), (numbers) => {
    assert.deepEqual(specOrNothing(`(${numbers})`), specOrNothing(`( ${numbers} )`));
    assert.deepEqual(parse(numbers[0]), parse(`(${numbers[0]})`));
  });
});

test('JSON is read as JSON', () => {
  check(fc.jsonValue(), (value) => {
    const text = JSON.stringify([value]);
    assert.deepEqual(parse([`dd$o=${text}`]).props.options, JSON.parse(text));
  });
});

test('any text gives a ShaoscriptError, or a JSON spec that prints and parses to itself', () => {
  let accepted = 0;
  const holds = (source) => {
    const spec = specOrNothing(source);
    if (!spec) return;
    accepted++;
    assert.deepEqual(JSON.parse(JSON.stringify(spec)), spec);
    assert.deepEqual(parse(print(spec)), { ...spec, warnings: [] });
  };
  check(script, holds, 4000);
  assert.ok(accepted > 1000, `only ${accepted} scripts were accepted`);
});

test('any JavaScript value gives a spec or a ShaoscriptError', () => {
  const everything = {
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withSparseArray: true,
    withNullPrototype: true,
  };
  check(fc.anything(everything), (value) => {
    specOrNothing(value);
    specOrNothing(['c', [value]]);
  });
});

test('any text in any text property survives printing', () => {
  check(fc.tuple(awkwardText, awkwardText), ([first, second]) => {
    const tree = node('tabs', { titles: [first, second] }, [
      node('textarea', { value: first, placeholder: second, tooltip: first }),
      node('title', { value: first, tooltip: second }),
      node('label', { value: second, name: first }),
      node('sm', { options: [first, [second, 1]], value: [first] }),
    ]);
    assert.deepEqual(parse(print(tree)), { ...tree, warnings: [] });
  });
});
