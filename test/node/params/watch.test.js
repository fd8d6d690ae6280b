import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { computed } from '@preact/signals-core';
import { batch, param, Parameterized } from 'shaolin-elements/params';

class Style extends Parameterized.with({
  color: param.color({ default: 'red' }),
  width: param.number(),
}) {}

class Shape extends Parameterized.with({
  radius: param.number({ bounds: [0, 10] }),
  span: param.range(),
  style: param.object({ default: null, type: Style }),
}) {
  area() {
    return this.radius ** 2;
  }
}

const newShape = () => new Shape({ style: new Style() });

/** The calls that a watcher of these paths gets, each as a line of text. */
function log(model, paths) {
  const calls = [];
  const stop = model.watch(paths, (changes) =>
    calls.push(changes.map(({ name, old, value }) => `${name} ${old}>${value}`).join(', ')),
  );
  return Object.defineProperty(calls, 'stop', { value: stop });
}

test('a watcher hears real changes of its paths, at once, until it is stopped', () => {
  const shape = newShape();
  const calls = log(shape, ['radius', 'span', 'style.color']);
  shape.radius = 1;
  shape.radius = 1;
  shape.span = [0, 1];
  shape.style.width = 3;
  shape.style.color = 'blue';
  calls.stop();
  shape.radius = 2;
  assert.deepEqual(calls, ['radius 0>1', 'style.color red>blue']);
});

test('it follows a swapped sub-object, through null, and not the old one', () => {
  const shape = newShape();
  const old = shape.style;
  const calls = log(shape, 'style.color');
  shape.style = new Style();
  old.color = 'blue';
  shape.style.color = 'green';
  shape.style = null;
  shape.style = old;
  assert.deepEqual(calls, [
    'style.color red>green',
    'style.color green>undefined',
    'style.color undefined>blue',
  ]);
});

test('after a swap, neither model holds on to the other', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const [keptShape, keptStyle] = [newShape(), new Style()];
  const swap = (shape) => {
    const old = shape.style;
    shape.watch('style.*', () => {});
    shape.style = new Style();
    return { shape: new WeakRef(shape), old: new WeakRef(old) };
  };
  const gone = [swap(keptShape).old, swap(new Shape({ style: keptStyle })).shape];
  await setTimeout();
  collect();
  assert.deepEqual(
    gone.map((ref) => ref.deref()),
    [undefined, undefined],
  );
  assert.equal(keptShape.style.color, keptStyle.color);
});

test('a star follows whatever parameters the chosen object has', () => {
  const [shape, style] = [newShape(), new Style()];
  class Viewer extends Parameterized.with({ item: param.selector({ options: [shape, style] }) }) {}
  const viewer = new Viewer();
  const [all, color] = [log(viewer, 'item.*'), log(viewer, 'item.color')];
  shape.radius = 2;
  viewer.item = style;
  shape.radius = 3;
  style.width = 1;
  assert.deepEqual([all.length, all[0], all[2]], [3, 'item.radius 0>2', 'item.width 0>1']);
  assert.deepEqual(color, ['item.color undefined>red']);
});

test('a path that leads nowhere throws', () => {
  const watching = (path) => () => newShape().watch(path, () => {});
  assert.throws(watching('raduis'), /Shape has no parameter "raduis". It has radius, span, style/);
  assert.throws(watching('style.colour'), /Style has no parameter "colour"/);
  assert.throws(watching('radius.x'), /"radius.x": radius is not a sub-object/);
  assert.throws(watching([1]), /1 is not the name of a parameter/);
  assert.throws(() => newShape().watch('radius'), /undefined is not a function/);
});

test('a batch gives one call, and none if it ends where it began', () => {
  const shape = newShape();
  const calls = log(shape, ['radius', 'span', 'style.color']);
  const result = batch(() => {
    shape.radius = 1;
    batch(() => (shape.radius = 2));
    shape.style.color = 'blue';
    return [shape.radius, calls.length];
  });
  batch(() => {
    shape.span = [5, 6];
    shape.span = [0, 1];
  });
  shape.set({ radius: 3, span: [1, 2] });
  assert.deepEqual(result, [2, 0]);
  assert.deepEqual(calls, ['radius 0>2, style.color red>blue', 'radius 2>3, span 0,1>1,2']);
});

test('a watcher hears a value that new bounds clamp', () => {
  const shape = newShape();
  const calls = log(shape, 'radius');
  shape.param.radius.bounds = [4, 5];
  assert.deepEqual(calls, ['radius 0>4']);
});

test('a watcher may assign, and does not come to depend on what it reads', () => {
  const shape = newShape();
  let calls = 0;
  shape.watch('radius', () => {
    calls++;
    shape.radius = Math.round(shape.radius + shape.style.width);
  });
  shape.radius = 1.2;
  shape.style.width = 5;
  assert.deepEqual([shape.radius, calls], [1, 2]);
});

test('a watcher that throws stops no other, and goes on watching', () => {
  const shape = newShape();
  shape.watch('radius', () => assert.fail('broken'));
  const calls = log(shape, 'radius');
  assert.throws(() => (shape.radius = 1), { message: 'broken' });
  assert.throws(() => (shape.radius = 2), { message: 'broken' });
  assert.deepEqual(calls, ['radius 0>1', 'radius 1>2']);
});

test('watchers that never settle end in an error that names the parameter', () => {
  const style = new Style();
  style.watch('width', () => style.width++);
  assert.throws(() => (style.width = 1), /Style.width: watchers keep changing it/);
});

test('parameters are signals, and methods keep their model', () => {
  const shape = newShape();
  let runs = 0;
  const { area } = shape;
  const tracked = computed(() => (runs++, area()));
  assert.equal(tracked.value, 0);
  shape.style.width = 1;
  shape.param.radius.label = 'R';
  assert.deepEqual([tracked.value, runs], [0, 1]);
  shape.radius = 3;
  assert.deepEqual([tracked.value, runs], [9, 2]);
});
