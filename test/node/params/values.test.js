import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { param, Parameterized } from 'shaolin-elements/params';

class Style extends Parameterized.with({ color: param.color() }) {}

class All extends Parameterized.with({
  size: param.number({ default: 0.5, bounds: [0, 1] }),
  count: param.integer({ bounds: [3, null] }),
  on: param.boolean(),
  text: param.string(),
  color: param.color({ default: 'teal' }),
  day: param.date({ default: '2024-03-05', bounds: ['2024-01-01', '2024-12-31'] }),
  due: param.date(),
  span: param.range({ bounds: [0, 10] }),
  pick: param.selector({ options: { One: 1, Two: 2 } }),
  many: param.multiSelector({ options: ['a', 'b', 'c'] }),
  grow: param.action({ default: (model) => ++model.count }),
  style: param.object({ type: Style }),
  id: param.string({ default: 'x', constant: true }),
}) {}

const modelOf = (x, values) => new (class M extends Parameterized.with({ x }) {})(values);

test('each kind has its default, with no DOM', () => {
  assert.equal(typeof document, 'undefined');
  const { grow, style, ...values } = new All();
  assert.deepEqual(values, {
    size: 0.5,
    count: 3,
    on: false,
    text: '',
    color: 'teal',
    day: new Date('2024-03-05'),
    due: null,
    span: [0, 10],
    pick: 1,
    many: [],
    id: 'x',
  });
  assert.equal(grow(), 4);
  assert.ok(style instanceof Style);
});

const REFUSED = [
  ['size', 2, '2 is above the upper bound 1'],
  ['size', -1, '-1 is below the lower bound 0'],
  ['size', '0.5', '"0.5" is not a finite number'],
  ['size', NaN, 'NaN is not a finite number'],
  ['size', undefined, 'undefined is not a finite number'],
  ['count', 3.5, '3.5 is not an integer'],
  ['on', 1, '1 is not true or false'],
  ['text', null, 'null is not a string'],
  ['color', '#12', '"#12" is not a colour (#rgb, #rrggbb or a CSS name)'],
  ['day', '2024-02-30', '"2024-02-30" is not a date (YYYY-MM-DD)'],
  ['day', null, 'null is not a date (YYYY-MM-DD)'],
  ['day', '2025-01-01', '2025-01-01 is above the upper bound 2024-12-31'],
  ['span', [1], '[1] is not a pair [low, high]'],
  ['span', [5, 2], '[5,2] has its low end above its high end'],
  ['span', [5, 11], '11 is above the upper bound 10'],
  ['pick', 'Two', '"Two" is not among the options [1, 2]'],
  ['pick', null, 'null is not among the options [1, 2]'],
  ['many', 'a', '"a" is not an array of options'],
  ['many', ['a', 'z'], '"z" is not among the options ["a", "b", "c"]'],
  ['grow', 1, '1 is not a function'],
  ['style', new All(), 'All is not an instance of Style'],
  ['style', null, 'null is not an instance of Style'],
  ['id', 'y', 'it is constant'],
];

for (const [name, input, rule] of REFUSED) {
  test(`${name} refuses and keeps its value: ${rule}`, () => {
    const model = new All();
    const before = { ...model };
    let calls = 0;
    model.watch('*', () => calls++);
    assert.throws(() => (model[name] = input), { message: `All.${name}: ${rule}` });
    assert.deepEqual({ ...model }, before);
    assert.equal(calls, 0);
  });
}

test('the constructor takes values, constants and a name, and checks them', () => {
  const model = new All({ size: 1, id: 'y', name: 'Mine' });
  assert.deepEqual([model.size, model.id, model.name, new All().name], [1, 'y', 'Mine', 'All']);
  assert.equal(model.param.size.default, 0.5);
  assert.throws(() => new All({ size: 2 }), /All.size: 2 is above/);
  assert.throws(() => new Style({ colour: 'red' }), /no parameter "colour". It has color/);
  assert.throws(() => new Style('red'), /"red" is not an object of parameter names/);
});

test('a value cannot be changed behind the checks', () => {
  const [span, day] = [[1, 2], new Date('2024-06-01')];
  const model = new All({ span, day });
  span[0] = 99;
  day.setUTCFullYear(1999);
  model.day.setUTCFullYear(1999);
  model.param.day.bounds[0].setUTCFullYear(1999);
  assert.throws(() => (model.span[0] = 99), TypeError);
  assert.throws(() => model.many.push('z'), TypeError);
  assert.deepEqual([model.span, model.day], [[1, 2], new Date('2024-06-01')]);
  assert.throws(() => (model.day = '2020-01-01'), /lower bound 2024-01-01/);
});

test('instances share no sub-object, options or settings', () => {
  class Holder extends Parameterized.with({
    made: param.object({ default: () => new Style({ color: 'red' }) }),
    pick: param.selector({ options: () => [new Style()] }),
  }) {}
  const [a, b] = [new Holder(), new Holder()];
  assert.equal(a.made.color, 'red');
  assert.notEqual(a.made, b.made);
  assert.notEqual(a.pick, b.pick);
  assert.notEqual(new All().style, new All().style);
  new All().param.size.bounds = [0, 5];
  assert.deepEqual(new All().param.size.bounds, [0, 1]);
});

test('a copy acts on itself', () => {
  const original = new All();
  const copy = new All({ ...original });
  copy.grow();
  assert.deepEqual([original.count, copy.count], [3, 4]);
});

test('a model prints as its values, even one that holds itself', () => {
  const model = modelOf(param.object());
  assert.equal(JSON.stringify(new Style()), '{"color":"#000000"}');
  assert.equal(inspect(new Style()), "Style { color: '#000000' }");
  model.x = model;
  assert.match(inspect(model, { depth: null }), /^M {\s+x: M {[^]*\[M\]/);
});

test('set takes all of the values or none', () => {
  const model = new All();
  assert.throws(() => model.set({ size: 1, count: 0 }), /All.count: 0 is below/);
  assert.throws(() => model.set({ size: 1, nope: 0 }), /no parameter "nope"/);
  assert.equal(model.size, 0.5);
  model.set({ size: 1, count: 9, id: 'x' });
  assert.deepEqual([model.size, model.count], [1, 9]);
});

test('a subclass inherits parameters, and the settings that an override leaves out', () => {
  class Child extends All.with({
    size: param.number({ default: 1, label: 'How big' }),
    id: param.integer(),
    lineWidth: param.number(),
  }) {}
  const child = new Child();
  assert.ok(child instanceof All);
  assert.deepEqual(Object.keys(child), [...Object.keys(new All()), 'lineWidth']);
  assert.deepEqual([child.size, child.param.size.bounds], [1, [0, 1]]);
  assert.deepEqual([child.id, child.param.id.constant], [0, true]);
  assert.deepEqual(
    [child.param.size.label, child.param.lineWidth.label],
    ['How big', 'Line width'],
  );
  assert.deepEqual([new All().size, new All().param.size.label], [0.5, 'Size']);
  assert.throws(() => (child.size = 2), /Child.size: 2 is above/);
});

test('a bad declaration throws as the class is made', () => {
  const cases = [
    [{ x: 5 }, /x: 5 is not a declaration/],
    [{ x: param.number }, /x: function is not a declaration/],
    [{ x: param.number(5) }, /x: 5 is not an object of settings/],
    [
      { x: param.number({ min: 0 }) },
      /x: param.number has no setting "min". It has default, bounds/,
    ],
    [{ x: param.number({ default: 5, bounds: [0, 1] }) }, /x: default: 5 is above/],
    [{ x: param.number({ bounds: [1, 0] }) }, /x: bounds: \[1,0\] has its lower bound above/],
    [{ x: param.integer({ step: 0 }) }, /x: step: 0 is not a number above zero/],
    [{ x: param.selector({ options: 'ab' }) }, /x: options: "ab" is not an array/],
    [{ x: param.object({ type: Date }) }, /x: type: function is not a Parameterized class/],
    [{ size: param.number({ bounds: [2, 3] }) }, /size: default: 0.5 is below/],
    [{ watch: param.number() }, /watch: the class has another member/],
    [{ 'a.b': param.number() }, /"a.b" is not a name/],
  ];
  for (const [declarations, message] of cases) assert.throws(() => All.with(declarations), message);
});

test('a field or a method cannot hide a parameter', () => {
  class WithField extends Style {
    color = 'red';
  }
  class WithMethod extends Style {
    color() {}
  }
  assert.throws(() => new WithField(), /color/);
  assert.throws(() => new WithMethod(), /WithMethod.color: the class has another member/);
});

test('a parameter may be called name', () => {
  class Person extends Parameterized.with({ name: param.string({ default: 'Nobody' }) }) {}
  assert.deepEqual(
    [{ ...new Person() }, new Person({ name: 'A' }).name],
    [{ name: 'Nobody' }, 'A'],
  );
});

test('new bounds clamp the value, and new options keep what they can', () => {
  const model = new All({ span: [2, 8], pick: 2, many: ['a', 'c'] });
  model.param.size.bounds = [0.75, Infinity];
  model.param.span.bounds = [3, 5];
  model.param.day.bounds = ['2024-07-01', null];
  model.param.many.options = ['c', 'd'];
  model.param.pick.options = [5, 2];
  assert.deepEqual(
    [model.size, model.span, model.day, model.many, model.pick],
    [0.75, [3, 5], new Date('2024-07-01'), ['c'], 2],
  );
  assert.deepEqual(model.param.size.bounds, [0.75, null]);
  model.param.pick.options = [];
  assert.equal(model.pick, null);
  model.param.pick.options = [['Seven', 7]];
  assert.equal(model.pick, 7);
});

test('a refused setting changes nothing', () => {
  const model = modelOf(param.number({ default: 5, bounds: [0, 9], constant: true }));
  assert.throws(() => (model.param.x.bounds = [0, 1]), /M.x: it is constant/);
  assert.throws(() => (model.param.x.bounds = [0]), /M.x: bounds: \[0\] is not a pair/);
  assert.throws(() => (model.param.x.options = [1]), /has no setting "options"/);
  assert.deepEqual([model.x, model.param.x.bounds], [5, [0, 9]]);
  model.param.x.constant = false;
  model.x = 6;
  assert.equal(model.x, 6);
});

test('whatever is assigned, a number stays within its bounds', () => {
  const number = fc.integer({ min: -9, max: 9 });
  const step = fc.oneof(
    fc.record({ value: fc.oneof(number, fc.anything()) }),
    fc.record({ bounds: fc.oneof(fc.tuple(number, number), fc.anything()) }),
  );
  const holds = (steps) => {
    const { x } = modelOf(param.integer({ bounds: [-5, 5] })).param;
    for (const change of steps) {
      const before = [x.value, x.bounds];
      try {
        Object.assign(x, change);
      } catch (error) {
        assert.match(error.message, /^M\.x: /);
        assert.deepEqual([x.value, x.bounds], before);
      }
      const [min, max] = x.bounds;
      assert.ok(Number.isInteger(x.value));
      assert.ok(x.value >= (min ?? -Infinity) && x.value <= (max ?? Infinity));
    }
  };
  fc.assert(fc.property(fc.array(step), holds), { seed: 6, numRuns: 200 });
});
