import { test } from 'node:test';
import { tuple } from '../../../dist/shaoscript/index.js';
import { assertParses, node } from './support.js';

const numbers = (min, max, value, step) => ({ min, max, value, ...(step && { step }) });
const options = ['a', 'b'];
const pairs = [
  ['a', 1],
  ['b', 2],
];

const TEXT = [
  ['5', 'is', numbers(-5, 15, 5)],
  ['(5)', 'is', numbers(-5, 15, 5)],
  ['(5,)', 'is', numbers(-5, 15, 5)],
  ['-2', 'is', numbers(-6, 2, -2)],
  ['0', 'is', numbers(0, 1, 0)],
  ['-0.', 'fs', numbers(0, 1, 0)],
  ['0.1', 'fs', numbers(-0.1, 0.3, 0.1)],
  ['1e2', 'fs', numbers(-100, 300, 100)],
  ['(-5,0)', 'is', numbers(-5, 0, -3)],
  ['(0.,5)', 'fs', numbers(0, 5, 2.5)],
  ['(1,10,4)', 'is', numbers(1, 10, 5, 4)],
  ['(0.2,0.6,0.1)', 'fs', numbers(0.2, 0.6, 0.4, 0.1)],
  ['(-0.3,0.3,0.1)', 'fs', numbers(-0.3, 0.3, 0, 0.1)],
  ['(1e-8,5e-8,5e-10)', 'fs', numbers(1e-8, 5e-8, 3e-8, 5e-10)],
  ['(0.,10.,1.,5)', 'is', numbers(0, 10, 5, 1)],
  ['(0,10,1,5.)', 'fs', numbers(0, 10, 5, 1)],
  ['(0,10,1,5)$max=20&val=7', 'is', numbers(0, 20, 7, 1)],
  ['(0,10)$step=0.5', 'fs', numbers(0, 10, 5, 0.5)],
  ['(0,10)$val=2.', 'fs', numbers(0, 10, 2)],
  ['(10,0,1,5)$max=20', 'is', numbers(10, 20, 5, 1)],
  ['(0,10,1,(2,4))', 'ir', numbers(0, 10, [2, 4], 1)],
  ['((2,4.),0,10,2)', 'fr', numbers(0, 10, [2, 4], 2)],
  ['((2,4),)', 'ir', { value: [2, 4] }],
  ['((2,4),2)', 'ir', { min: 2, value: [2, 4] }],
  ['((-5,400),)', 'ir', numbers(-5, 400, [-5, 400])],
  ['[0,10,3]', 'it', numbers(0, 10, 3)],
  ['[0,9.5,3]', 'ft', numbers(0, 9.5, 3)],
  ['(False,)', 'checkbox', { value: false }],
  ['true', 'checkbox', { value: true }],
  ['[True]', 'tog', { value: true }],
  ["[True,'a']$d=b", 'tog', { value: true, description: 'b' }],
  ['[(True,)]', 'valid', { value: true }],
  ["('a','b')", 'dd', { options }],
  ["(['a','b'],)", 'dd', { options }],
  ["(['a','b'])", 'dd', { options }],
  ["['a']$val=a", 'dd', { options: ['a'], value: 'a' }],
  ["['auto',1,None]", 'dd', { options: ['auto', 1, null] }],
  ['([1,2],2)', 'dd', { options: [1, 2], value: 2 }],
  ['((1,2,4),2)', 'dd', { options: [1, 2, 4], value: 2 }],
  ['{"a": 1, "b": 2,}', 'dd', { options: { a: 1, b: 2 } }],
  ["({'a':1,'b':2},'b')", 'dd', { options: { a: 1, b: 2 }, value: 2 }],
  ["[('a',1),('b',2)]", 'dd', { options: pairs }],
  ["[['a','b']]", 'sm', { options }],
  ["[['a','b'],['b','a']]", 'sm', { options, value: ['b', 'a'] }],
  ['[[1,2,4],[4]]', 'sm', { options: [1, 2, 4], value: [4] }],
];

for (const [source, name, props] of TEXT) {
  test(source, () => assertParses(source, node(name, props)));
}

const VALUES = [
  [1, 'is', numbers(-1, 3, 1)],
  [0.5, 'fs', numbers(-0.5, 1.5, 0.5)],
  [tuple(0, 10, 1, 5), 'is', numbers(0, 10, 5, 1)],
  [tuple(0, 1, 0.1, [0, 1]), 'fr', numbers(0, 1, [0, 1], 0.1)],
  [[1], 'it', { value: 1 }],
  [[0, 10, 2.16], 'ft', numbers(0, 10, 2.16)],
  [true, 'checkbox', { value: true }],
  [tuple(true, 'check'), 'checkbox', { value: true, description: 'check' }],
  [[false, 'toggle'], 'tog', { value: false, description: 'toggle' }],
  [[[false]], 'valid', { value: false }],
  [options, 'dd', { options }],
  [{ a: 1, b: 2 }, 'dd', { options: { a: 1, b: 2 } }],
  [tuple(options, 'a'), 'dd', { options, value: 'a' }],
  [[tuple('a', 'b'), tuple('a')], 'sm', { options, value: ['a'] }],
];

for (const [source, name, props] of VALUES) {
  test(`the value ${JSON.stringify(source)}`, () => assertParses(source, node(name, props)));
}
