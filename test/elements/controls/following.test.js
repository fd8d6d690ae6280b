import { expect } from 'chai';
import { bind, dashboard, dlink, fixed, link } from '../../../dist/index.js';
import { controls } from '../../../dist/controls/index.js';
import {
  create,
  drag,
  mount,
  part,
  pointOnTrack,
  press,
  retype,
  tick,
  type,
  until,
} from '../support/dom.js';
import { show, sweeps, watched } from './support.js';

describe('a change that code makes', () => {
  it('shows, also after an object on the path is replaced', async () => {
    const object = { light: { power: 1, at: [0, 0] } };
    const board = await show(object);
    const { 'light.power': power, 'light.at': at } = board.components;
    object.light.at[1] = 4;
    await until(() => at.value[1] === 4);
    const old = object.light;
    object.light = { power: 7, at: [1, 1] };
    await until(() => power.target.value === '7');
    power.value = 8;
    expect([old.power, object.light.power]).to.deep.equal([1, 8]);
  });

  it('is in kwargs and in a state at once, and does not get in the way of setting the old value', () => {
    const object = { a: 1, b: 1 };
    const board = controls(object);
    Object.assign(object, { a: 5, b: 5 });
    expect(board.kwargs).to.deep.equal({ a: 5, b: 5 });
    board.components.a.value = 1;
    expect(object.a).to.equal(1);
    expect(board.state.components.b.value).to.equal(5);
    object.b = 6;
    board.reset();
    expect(object).to.deep.equal({ a: 1, b: 1 });
  });

  it('is not overwritten when a new bound clamps the value that it replaced', () => {
    const object = { a: 8 };
    const { a } = controls(object, { a: [0, 10] }).components;
    object.a = 2;
    a.max = 5;
    expect([object.a, a.value]).to.deep.equal([2, 2]);
  });

  it('reaches links, observers and func', async () => {
    const object = { a: 1, b: 0 };
    const runs = [];
    const board = await show(object, undefined, {
      func: ({ b }, { changed }) => runs.push([b, changed]),
    });
    board.dlink('a', 'b', (a) => 2 * a);
    await tick();
    object.a = 4;
    await until(() => object.b === 8);
    await tick();
    expect(runs.at(-1)).to.deep.equal([8, ['a', 'b']]);
  });

  it('that comes with every read causes no endless runs', async () => {
    let reads = 0;
    const clock = {
      get now() {
        return ++reads;
      },
      set now(_) {},
      a: 1,
    };
    const board = controls(clock, undefined, { func: ({ now }) => now });
    board.observe(() => [board.kwargs, board.state]);
    board.kwargs = { a: 2 };
    await tick();
    expect(reads).to.be.below(50);
  });

  it('leaves typing alone, and shows once that is over', async () => {
    const object = { name: 'a', size: 1 };
    const { name, size } = (await show(object)).components;
    await retype(name.target, 'bc');
    object.name = 'from code';
    await sweeps();
    await type('d');
    expect(object.name).to.equal('bcd');
    await retype(size.target, '12');
    Object.assign(object, { name: 'later', size: 99 });
    await until(() => name.target.value === 'later');
    expect(size.target.value).to.equal('12');
    await press('Enter');
    expect(object.size).to.equal(12);
    object.size = 3;
    await until(() => size.target.value === '3');
  });

  it('shows again once the user has tabbed to the next number of a vector', async () => {
    const object = { at: [1, 2, 3] };
    const { at } = (await show(object)).components;
    await at.updateComplete;
    await retype(part(at, 'field'), '5');
    await press('Tab');
    object.at[2] = 9;
    await until(() => part(at, 'field', 2).value === '9');
    expect(object.at).to.deep.equal([5, 2, 9]);
  });

  it('leaves a drag alone', async () => {
    const object = { a: 0 };
    const { a } = (await show(object, { a: [0, 10, 1] })).components;
    await drag([pointOnTrack(a.target, 0), pointOnTrack(a.target, 0.7)], async () => {
      object.a = 2;
      await sweeps();
      expect([a.value, a.target.value]).to.deep.equal([7, '7']);
    });
    object.a = 3;
    await until(() => a.value === 3);
  });
});

describe('reading', () => {
  it('is only for rows that can be seen, and takes up again when they can', async () => {
    const [seen, closed, below] = [0, 1, 2].map(() => watched({ a: 1 }));
    const board = await show({ seen: seen.object, closed: closed.object, below: below.object });
    board.components.closed.value = false;
    board.components.below.style.marginTop = '3000px';
    await sweeps();
    for (const { reads, object } of [seen, closed, below]) {
      object.a = 2;
      reads.length = 0;
    }
    await sweeps();
    expect([seen, closed, below].map(({ reads }) => reads.length > 0)).to.deep.equal([
      true,
      false,
      false,
    ]);
    board.components.closed.value = true;
    await until(() => board.components['closed.a'].value === 2);
  });

  for (const [how, hide, bringBack] of [
    ['hidden', (board) => (board.visible = false), (board) => (board.visible = true)],
    [
      'invisible',
      (board) => (board.style.visibility = 'hidden'),
      (board) => (board.style.visibility = ''),
    ],
    ['removed', (board) => board.remove(), (board) => mount(board)],
  ]) {
    it(`stops while the dashboard is ${how}`, async () => {
      const { object, reads } = watched({ a: 1 });
      const board = await show(object);
      await sweeps();
      hide(board);
      await sweeps();
      reads.length = 0;
      object.a = 2;
      await sweeps();
      expect(reads).to.deep.equal([]);
      await bringBack(board);
      await until(() => board.components.a.value === 2);
    });
  }

  it('is at each frame for a value that moves, and seldom for one that rests', async () => {
    const { object, reads } = watched({ moving: 0, resting: 0 });
    const board = await show(object);
    let frames = 0;
    const step = async () => {
      object.moving = ++frames;
      await new Promise(requestAnimationFrame);
    };
    while (!board.components.moving.value) await step();
    reads.length = 0;
    const start = performance.now();
    for (let count = 0; count < 30; count++) await step();
    const sweepsAtMost = 2 + (performance.now() - start) / 100;
    const count = (key) => reads.filter((each) => each === key).length;
    expect(count('moving')).to.be.at.least(28);
    expect(count('resting')).to.be.at.most(sweepsAtMost);
  });

  it('goes on in another document', async () => {
    const object = { a: 1 };
    const board = await show(object);
    const frame = await mount(create('iframe', { srcdoc: '<p>Frame</p>' }));
    await until(() => frame.contentDocument.querySelector('p'));
    frame.contentDocument.body.append(board);
    await sweeps();
    object.a = 2;
    await until(() => board.components.a.value === 2);
  });
});

describe('a property as the end of a link', () => {
  it('goes both ways, until it is unlinked', async () => {
    const { object, reads } = watched({ size: 3 });
    const slider = await mount(create('shao-is', { max: 10 }));
    const { unlink } = link([object, 'size'], slider);
    expect(slider.value).to.equal(3);
    slider.focus();
    await press('ArrowUp');
    expect(object.size).to.equal(4);
    object.size = 9;
    await until(() => part(slider, 'readout').value === '9');
    unlink();
    reads.length = 0;
    await sweeps();
    expect(reads).to.deep.equal([]);
  });

  it('is not read as a mere target, and works by name in a dashboard', async () => {
    const { object, reads } = watched({ size: 0, twice: 0 });
    const board = await mount(dashboard('is$N=a&val=2'));
    board.dlink('a', [object, 'size']);
    dlink(board.components.a, [object, 'twice'], (a) => 2 * a);
    board.kwargs = { a: 5 };
    expect({ ...object }).to.deep.equal({ size: 5, twice: 10 });
    reads.length = 0;
    await sweeps();
    expect(reads).to.deep.equal([]);
  });

  it('is followed by bind, while other pairs stay constants', async () => {
    const object = { size: 3 };
    const constants = { b: [object, 'other'], c: [[1], 'length'], d: fixed([object, 'size']) };
    const output = await mount(
      bind(({ a, b, c, d }) => `${a} ${b[1]} ${c[1]} ${d[1]}`, {
        a: [object, 'size'],
        ...constants,
      }),
    );
    expect(output.value).to.equal('3 other length size');
    object.size = 4;
    await until(() => output.value === '4 other length size');
  });

  it('must be there', () => {
    expect(() => link([{}, 'size'], create('shao-is'))).to.throw('The object has no size to link');
  });
});
