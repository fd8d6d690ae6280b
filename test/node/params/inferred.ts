// Compiled by types.test.js. Each @ts-expect-error is itself an error if its line is accepted.
import { batch, param, Parameterized, type Values } from 'shaolin-elements/params';

type Equal<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

export class Style extends Parameterized.with({ color: param.color() }) {}

export class Model extends Parameterized.with({
  size: param.number({ default: 1, bounds: [0, null] }),
  count: param.integer(),
  on: param.boolean(),
  text: param.string(),
  day: param.date({ default: '2024-03-05' }),
  due: param.date(),
  span: param.range({ default: [1, 2] }),
  word: param.selector({ options: ['a', 'b'], default: 'b' }),
  labelled: param.selector({ options: { One: 1, Two: 2 } }),
  paired: param.selector({ options: [['Yes', true]] }),
  open: param.selector({ options: [] as string[] }),
  made: param.selector({ options: () => [new Style()] }),
  many: param.multiSelector({ options: ['a', 'b'] }),
  run: param.action({ default: (model) => model.size }),
  style: param.object({ type: Style }),
  given: param.object({ default: () => new Style() }),
  spare: param.object({ type: Style, default: null }),
  id: param.string({ constant: true }),
}) {
  static unit = 'm';

  view(): number {
    this.set({ size: 2 });
    return this.size * this.count;
  }
}

export class Child extends Model.with({
  size: param.number({ default: 2 }),
  word: param.selector({ label: 'Word' }),
  extra: param.boolean(),
}) {
  override view(): number {
    return this.extra ? super.view() : 0;
  }
}

export class Retyped extends Model.with({ word: param.selector({ options: ['b', 'c'] }) }) {}

const model = new Model({ size: 2, id: 'x', name: 'Mine' });
const child = new Child({ count: 1, extra: true });

export const inferred: [
  Equal<Model['size' | 'count'], number>,
  Equal<Model['on'], boolean>,
  Equal<Model['text'], string>,
  Equal<Model['day'], Date>,
  Equal<Model['due'], Date | null>,
  Equal<Model['span'], readonly [low: number, high: number]>,
  Equal<Model['word'], 'a' | 'b'>,
  Equal<Model['labelled'], 1 | 2>,
  Equal<Model['paired'], true>,
  Equal<Model['open'], string>,
  Equal<Model['made'], Style>,
  Equal<Model['many'], readonly ('a' | 'b')[]>,
  Equal<Model['run'], () => unknown>,
  Equal<Model['style'], Style>,
  Equal<Model['given'], Style>,
  Equal<Model['spare'], Style | null>,
  Equal<Child['size'], number>,
  Equal<Child['word'], 'a' | 'b'>,
  Equal<Retyped['word'], 'b' | 'c'>,
  Equal<typeof model.param.size.value, number>,
  Equal<typeof Child.unit, string>,
  Equal<Values<Style>, { color: string }>,
] extends true[]
  ? 'yes'
  : never = 'yes';

export const models: Parameterized[] = [model, child, new Retyped()];
export const asParent: Model = child;
export const batched: number = batch(() => (model.size = 3));
model.param.size.bounds = [0, 5];
model.param.day.bounds = ['2024-01-01', null];
child.set({ size: 1, extra: false });
document.createElement('shao-params').object = child;
document.createElement('shao-output').view = child.view;

// @ts-expect-error a string for a number
model.size = '1';
// @ts-expect-error not an option
model.word = 'c';
// @ts-expect-error in a sub-object
model.style.color = 1;
// @ts-expect-error constant
model.id = 'y';
// @ts-expect-error inherited
child.count = true;
// @ts-expect-error of the subclass only
model.extra = true;
// @ts-expect-error in the constructor
new Child({ size: 'big' });
// @ts-expect-error no such parameter
new Model({ sise: 1 });
// @ts-expect-error in set
model.set({ size: 'big' });
// @ts-expect-error a default of the wrong type
param.number({ default: 'one' });
// @ts-expect-error a default that is not an option
param.selector({ options: ['a'], default: 'z' });
// @ts-expect-error a setting of another kind
param.string({ bounds: [0, 1] });
