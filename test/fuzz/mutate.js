/** A seeded source of whole numbers below a bound (mulberry32). */
export function randomFrom(seed) {
  return (bound) => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) % bound;
  };
}

export const pick = (random, items) => items[random(items.length)];

const MARKS = [...'\'"‘’“”()[]{}$&=,:#@/\\.- \t\n\r\0\u00a0\ufeff\ud800', '\n  ', '//'];
const LITERALS =
  `0 -0 -1 0.5 1e308 -1e308 5e-324 1e21 9007199254740993 True None [] () {} '' (1,2) [[]]
  (1,2,3,1e308) {'x':1,'y':-1e308} #ff000080 23:59:60 2024-02-29T10:00 viridis_r !a a:1
  ['2024-03-01','2024-02-01'] [{'a':1},{'a':None}]
  ['a','b'] {'a':{'b':[1]}} [('a',1),('b',[2])] 2024-02-29 0000-00-00 #fff __proto__ constructor
  toString .2f $,.99e <b> a.b a.max`.split(/\s+/);

/** Text with a few random edits. `pieces` are words that mean something in it. */
export function mutateText(random, text, pieces) {
  for (let edits = 1 + random(3); edits--;) {
    const at = random(text.length + 1);
    const [before, after] = [text.slice(0, at), text.slice(at)];
    text = pick(random, [
      () => before + pick(random, MARKS) + after,
      () => before + pick(random, MARKS).repeat(random(300)) + after,
      () => before + pick(random, pieces) + after,
      () => before + after.slice(1 + random(8)),
      () => before + after.slice(0, random(40)).repeat(2) + after,
      () => before + after.replace(/[\w.]+/, () => pick(random, LITERALS)),
      () => before + after.replace(/[\w.]+/, () => pick(random, pieces)),
    ])();
  }
  return text;
}

/** A word with random values for its own keys, which gets past the parser more often than edits do. */
export function randomWord(random, { keywords, keys }) {
  const parameters = Array.from(
    { length: random(5) },
    () => `${pick(random, keys)}=${pick(random, LITERALS)}`,
  );
  return `${pick(random, ['', '@'])}${pick(random, keywords)}$${parameters.join('&') || 'N=a'}`;
}

const VALUES = [
  null,
  true,
  0,
  -1,
  1e308,
  5e-324,
  '',
  'x',
  '2024-02-29',
  '10px',
  [],
  [1, 2],
  [[]],
  {},
  { option: 'a', index: -1 },
  { length: 1e9 },
  { toString: 0 },
];

/** What a program may hold besides. Each is made anew, since `controls` may write into it. */
const otherValues = () => [
  ...[
    NaN,
    Infinity,
    -Infinity,
    0.5,
    0xff8800,
    undefined,
    '#f80',
    'rgb(1, 2, 3)',
    '10:30',
    'viridis',
    () => {},
  ],
  ...[new Date(1e12), new Date(NaN), new Date(8.64e15), [new Date(1e12), new Date(0)]],
  ...[{ x: 1, y: NaN }, { x: 1, y: 2, z: 3 }, { r: 1, g: 0.5, b: 0 }, [1, 2, 3], ['a', 'b']],
  ...[[{ a: 1 }, { b: null }], Float32Array.of(1, 2), new Map([['a', 1]]), Object.create(null)],
];

export const randomValue = (random) =>
  random(2) ? structuredClone(pick(random, VALUES)) : pick(random, otherValues());

/** A copy of a JSON value with random parts replaced, added, renamed or dropped. */
export function mutateJson(random, value, keys) {
  if (!random(60)) return pick(random, VALUES);
  if (Object(value) !== value) return value;
  if (Array.isArray(value)) return value.map((item) => mutateJson(random, item, keys));
  const entries = Object.entries(value)
    .filter(() => random(60))
    .map(([key, item]) => [random(60) ? key : pick(random, keys), mutateJson(random, item, keys)]);
  if (!random(6)) entries.push([pick(random, keys), pick(random, VALUES)]);
  return Object.fromEntries(entries);
}
