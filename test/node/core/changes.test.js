import assert from 'node:assert/strict';
import { test } from 'node:test';
import { batch, beforeAnnouncing } from '../../../dist/core/changes.js';
import { consoleErrors, fail, values } from './support.js';

function assertStillWorks() {
  const [cell] = values(1);
  cell.set(1);
  assert.deepEqual(cell.heard, [[1, 0]]);
}

test('a cell is announced once, when the outermost batch ends', () => {
  const [cell] = values(1);
  batch(() => {
    cell.set(1);
    batch(() => cell.set(2));
    assert.deepEqual(cell.heard, []);
  });
  assert.deepEqual(cell.heard, [[2, 0]]);
});

test('settling comes once, after the work and before the announcements', () => {
  const [a, b] = values(2);
  const log = [];
  a.observer = () => log.push(`announced with b = ${b.value}`);
  const settle = () => {
    log.push('settled');
    b.set(a.value);
  };
  batch(() => {
    beforeAnnouncing(settle);
    beforeAnnouncing(settle);
    a.set(4);
    log.push('worked');
  });
  assert.deepEqual(log, ['worked', 'settled', 'announced with b = 4']);
  assert.deepEqual(b.heard, [[4, 0]]);
});

test('a change that an observer makes is heard after those before it', () => {
  const [a, b] = values(2);
  a.observer = () => b.set(9);
  batch(() => {
    a.set(1);
    b.set(1);
  });
  assert.deepEqual(b.heard, [
    [1, 0],
    [9, 1],
  ]);
});

test('a getter that ends another batch loses no change, and doubles none', () => {
  const [a, b, c] = values(3);
  batch(() => {
    a.set(1);
    b.set(2);
    b.get = () => (c.set(3), 2);
  });
  assert.deepEqual([a.heard, b.heard, c.heard], [[[1, 0]], [[2, 0]], [[3, 0]]]);
});

test('work that throws is announced as far as it came, and the caller gets the error', () => {
  const [cell] = values(1);
  assert.throws(() => batch(() => (cell.set(1), fail('Half way')())), /Half way/);
  assert.deepEqual(cell.heard, [[1, 0]]);
  assertStillWorks();
});

for (const [what, sabotage] of Object.entries({
  settling: () => beforeAnnouncing(fail('Broken')),
  'a getter': (cell) => (cell.get = fail('Broken')),
  'an announcement': (cell) => (cell.observer = fail('Broken')),
})) {
  test(`an error in ${what} is logged, and silences nothing else`, (t) => {
    const logged = consoleErrors(t);
    const [broken, sound] = values(2);
    batch(() => {
      broken.set(1);
      sound.set(2);
      sabotage(broken);
    });
    assert.deepEqual([sound.heard, logged()], [[[2, 0]], ['Broken']]);
    assertStillWorks();
  });
}

test('observers that undo each other are stopped', (t) => {
  const logged = consoleErrors(t);
  const [cell] = values(1);
  cell.observer = (value) => cell.set(-value);
  cell.set(1);
  assert.deepEqual(logged(), ['Observers keep changing each other’s values.']);
  assertStillWorks();
});

test('a second copy of the module shares the batch', async () => {
  const other = await import('../../../dist/core/changes.js?copy');
  assert.notEqual(other.batch, batch);
  const [cell] = values(1);
  other.batch(() => {
    cell.set(1);
    cell.set(2);
  });
  assert.deepEqual(cell.heard, [[2, 0]]);
});
