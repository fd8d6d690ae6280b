import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { batch } from '../../../dist/core/changes.js';
import { connect, settleLinks } from '../../../dist/core/links.js';
import { fail, Value, values } from './support.js';

const link = (a, b) => connect(a, b, true);
const dlink = (a, b, transform) => connect(a, b, false, transform);
const atMost = (max) => new Value(0, (input) => Math.min(input, max));
const valuesOf = (...ports) => ports.map(({ value }) => value);

test('a link copies at once, runs both ways, and can be undone', () => {
  const [a, b] = [new Value(5), new Value()];
  const { unlink } = link(a, b);
  assert.equal(b.value, 5);
  b.set(7);
  unlink();
  unlink();
  b.set(9);
  assert.deepEqual(valuesOf(a, b), [7, 9]);
});

test('a one-way link transforms, and does not run backwards', () => {
  const [a, b] = values(2);
  dlink(a, b, (x) => x * 2);
  a.set(4);
  assert.equal(b.value, 8);
  b.set(1);
  assert.deepEqual(valuesOf(a, b), [4, 1]);
});

test('a one-way link leaves alone what was set in the same batch', () => {
  const [a, b] = values(2);
  dlink(a, b);
  batch(() => (b.set(1), a.set(2)));
  assert.deepEqual(valuesOf(a, b), [2, 1]);
});

test('what a port keeps of a value that it refuses is passed on', () => {
  const [source, follower] = values(2);
  let held = 0;
  const partial = {
    get: () => held,
    set: (value) => (held = Math.trunc(value)) === value,
    listen() {},
    fail: assert.ifError,
  };
  dlink(source, partial);
  dlink(partial, follower);
  source.set(2.5);
  assert.equal(follower.value, 2);
});

test('a cycle ends at the port that was set', () => {
  const ports = values(3);
  ports.forEach((port, i) => dlink(port, ports[(i + 1) % 3], (x) => x + 1));
  ports[1].set(20);
  assert.deepEqual(valuesOf(...ports), [22, 20, 21]);
});

test('a value that one end refuses goes no further that way', () => {
  const [a, beyond] = values(2);
  const even = new Value(0, (input) => (input % 2 ? undefined : input));
  link(a, even);
  link(even, beyond);
  a.set(3);
  assert.deepEqual(valuesOf(a, even, beyond), [3, 0, 0]);
});

test('settleLinks spreads changes inside a batch, and announces nothing', () => {
  const [a, b] = values(2);
  link(a, b);
  batch(() => {
    a.set(1);
    assert.equal(b.value, 0);
    settleLinks();
    assert.deepEqual([b.value, b.heard], [1, []]);
  });
});

for (const connectPair of [link, dlink]) {
  test(`a chain of 20,000 by ${connectPair.name} settles`, () => {
    const chain = values(20_001);
    chain.slice(1).forEach((port, i) => connectPair(chain[i], port));
    chain[0].set(42);
    assert.equal(chain.at(-1).value, 42);
  });

  for (const method of ['get', 'set']) {
    test(`a target whose ${method} throws is told, and the other ${connectPair.name}s work`, () => {
      const [a, broken, sound] = values(3);
      connectPair(a, broken);
      connectPair(a, sound);
      broken[method] = fail('Broken');
      a.set(3);
      assert.deepEqual([sound.heard, broken.errors], [[[3, 0]], ['Broken']]);
      delete broken[method];
      a.set(4);
      assert.deepEqual(valuesOf(broken, sound), [4, 4]);
    });
  }

  test(`a source whose get throws is told once, and its ${connectPair.name} recovers`, () => {
    let [value, changed] = [0];
    const errors = [];
    const source = {
      get: () => value ?? fail('Broken')(),
      set: () => true,
      listen: (listener) => (changed = listener),
      fail: ({ message }) => errors.push(message),
    };
    const [target] = values(1);
    connectPair(source, target);
    for (value of [null, 2]) changed();
    assert.deepEqual([errors, target.heard], [['Broken'], [[2, 0]]]);
  });
}

test('linking from a port whose get throws fails, and leaves no link', () => {
  const [a, b] = values(2);
  a.get = fail('Broken');
  assert.throws(() => link(a, b), /Broken/);
  delete a.get;
  a.set(1);
  assert.equal(b.value, 0);
});

test('any connected graph of two-way links ends on the lowest bound, heard once', () => {
  const graph = fc.array(fc.record({ max: fc.integer({ min: 1, max: 100 }), parent: fc.nat() }), {
    minLength: 2,
    maxLength: 12,
  });
  const extraEdges = fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 6 });
  const input = fc.integer({ min: 1, max: 120 });
  const property = fc.property(graph, extraEdges, fc.nat(), input, (nodes, extra, start, value) => {
    const ports = nodes.map(({ max }) => atMost(max));
    const at = (index) => ports[index % ports.length];
    nodes.forEach(({ parent }, i) => i && link(ports[parent % i], ports[i]));
    for (const [from, to] of extra) link(at(from), at(to));
    at(start).set(value);
    const expected = Math.min(value, ...nodes.map(({ max }) => max));
    for (const { heard } of ports) assert.deepEqual(heard, [[expected, 0]]);
  });
  fc.assert(property, { seed: 2026, numRuns: 300 });
});
