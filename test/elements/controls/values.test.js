import { expect } from 'chai';
import { Euler, Vector3 } from 'three';
import { controls } from '../../../dist/controls/index.js';
import { click, mount, part, press, retype, tick, warningsOf } from '../support/dom.js';
import { show, sweeps, tagsOf, watched } from './support.js';

describe('the widgets of controls', () => {
  it('follow from the values, with no spec', async () => {
    const board = await show({
      size: 2,
      on: true,
      name: 'a',
      notes: 'a\nb',
      day: new Date('2024-03-05'),
      go() {},
      at: { x: 1, y: 2 },
      sprite: { x: 1, y: 2, speed: 3 },
      pair: [1, 2],
      nothing: null,
      lookup: new Map(),
      samples: new Float32Array(99),
      node: document.body,
    });
    expect(tagsOf(board)).to.deep.equal({
      size: 'ft',
      on: 'checkbox',
      name: 'text',
      notes: 'textarea',
      day: 'date',
      go: 'btn',
      at: 'vector',
      sprite: 'folder',
      'sprite.x': 'ft',
      'sprite.y': 'ft',
      'sprite.speed': 'ft',
      pair: 'vector',
    });
  });

  it('follow a spec, in its order', async () => {
    const object = {
      a: 1,
      b: 1,
      c: 1,
      d: 1,
      e: 'x',
      f: 1,
      g: 1,
      h: { x: 0, y: 0 },
      i: ['x'],
      j: 1,
      k: 1,
    };
    const board = await show(object, {
      b: [0, 10],
      a: [0, 10, 1],
      c: { min: 1, max: 100, log: true, label: 'Sea' },
      d: { min: 0, step: 1 },
      e: ['x', 'y'],
      f: { options: { One: 1, Two: 2 }, widget: 'togs' },
      g: 'value_graph',
      h: 'xy_pad',
      i: { options: ['x', 'y'], multiple: true },
      j: false,
    });
    expect(Object.entries(tagsOf(board)).join(' ')).to.equal(
      'b,fs a,is c,fls d,it e,dd f,togs g,graph h,xy i,sm',
    );
    expect(board.components.c.description).to.equal('Sea');
    expect(board.components.b.step).to.equal(0.1);
    const list = object.i;
    board.kwargs = { f: 2, h: { x: 0.5, y: -1 }, i: ['y'] };
    expect(object).to.deep.include({ f: 2, h: { x: 0.5, y: -1 }, i: ['y'] });
    expect(object.i).to.equal(list);
  });

  it('tell settings from a folder by what the object has', async () => {
    const object = {
      range: { min: 1, max: 2 },
      at: new Vector3(),
      to: new Vector3(),
      pen: { width: 1 },
    };
    const board = await show(object, {
      range: { min: true, max: [0, 5] },
      at: { min: -1, max: 1 },
      to: { x: [-1, 1] },
      pen: { label: 'Pen' },
    });
    expect(Object.entries(tagsOf(board)).join(' ')).to.equal(
      'range,folder range.min,ft range.max,fs at,vector to,folder to.x,fs pen,folder pen.width,ft',
    );
    expect(board.components.pen).to.include({ description: 'Pen', value: true });
  });

  it('take a method that is named as a setting, and a label for a folder', async () => {
    const world = { time: 0, step() {} };
    const board = await show(
      { world, pen: { width: 1, cap: 'a' } },
      { world: { step: true }, pen: { label: 'Pen', cap: true } },
    );
    expect(Object.entries(tagsOf(board)).join(' ')).to.equal(
      'world,folder world.step,btn pen,folder pen.cap,text',
    );
    expect(board.components.pen.description).to.equal('Pen');
  });

  it('write what the user sets, before observers hear of it', async () => {
    const object = { light: { power: 5 } };
    const board = await show(object, { light: { power: [0, 10, 1] } });
    const heard = [];
    board.observe((change) => heard.push([change, object.light.power]));
    board.components['light.power'].focus();
    await press('ArrowUp');
    expect(heard).to.deep.equal([[{ name: 'light.power', value: 6, old: 5 }, 6]]);
  });

  it('call a function with its owner as this, whichever it is by then', async () => {
    const count = function () {
      this.clicks = (this.clicks ?? 0) + 1;
    };
    const [first, second] = [{ count }, { count }];
    const object = { owner: first };
    const board = await show(object);
    await click(board.components['owner.count'].target);
    object.owner = second;
    await click(board.components['owner.count'].target);
    board.reset();
    expect([first.clicks, second.clicks]).to.deep.equal([1, 1]);
  });

  it('use the accessors and methods of a class, and show what a setter made of a value', async () => {
    class Lamp {
      #power = 4;
      get power() {
        return this.#power;
      }
      set power(value) {
        this.#power = 2 * Math.round(value / 2);
      }
      get double() {
        return 2 * this.#power;
      }
      off() {
        this.#power = 0;
      }
    }
    const lamp = new Lamp();
    const board = await show(lamp, { power: true, double: true, off: true });
    const { power, double, off } = board.components;
    await retype(power.target, '7');
    await press('Enter');
    expect([lamp.power, power.value, double.inactive]).to.deep.equal([8, 8, true]);
    expect(part(double, 'error')).to.equal(undefined);
    await click(off.target);
    expect(board.kwargs).to.deep.equal({ power: 0, double: 0 });
  });

  it('change a vector of three.js in place, and only the number that was edited', async () => {
    const object = { position: new Vector3(1 / 3, 2, 3), rotation: new Euler() };
    const { position } = object;
    let turns = 0;
    object.rotation._onChange(() => turns++);
    const board = await show(object);
    await retype(board.components.position.shadowRoot.querySelectorAll('input')[1], '9');
    position.z = 30;
    await press('Enter');
    expect(object.position).to.equal(position);
    expect(position.toArray()).to.deep.equal([1 / 3, 9, 30]);
    board.kwargs = { rotation: [0, 1, 0] };
    expect([object.rotation.y, turns]).to.deep.equal([1, 1]);
  });

  it('give a changed vector to a setter whose getter makes copies', async () => {
    let stored = [1, 2];
    const board = await show({
      get at() {
        return [...stored];
      },
      set at(value) {
        stored = value;
      },
    });
    board.kwargs = { at: [1, 5] };
    expect(stored).to.deep.equal([1, 5]);
  });

  it('keep the time of a Date, and leave the old Date as it was', async () => {
    const noon = new Date(2024, 2, 5, 12, 30);
    const object = { noon, day: new Date('2024-03-05') };
    const board = await show(object);
    board.kwargs = { noon: '2024-07-01', day: '2024-07-01' };
    expect(object).to.deep.equal({
      noon: new Date(2024, 6, 1, 12, 30),
      day: new Date('2024-07-01'),
    });
    expect(noon.getMonth()).to.equal(2);
    object.noon.setHours(17);
    board.kwargs = { noon: '2024-03-05' };
    expect(object.noon).to.deep.equal(new Date(2024, 2, 5, 17, 30));
    board.kwargs = { noon: null };
    expect(object.noon).to.equal(null);
    board.reset();
    expect(object.noon).to.deep.equal(noon);
  });

  it('write an option itself, be it an object', async () => {
    const [wood, stone] = [{ name: 'wood' }, { name: 'stone' }];
    const object = { map: wood };
    const board = await show(object, { map: { options: [wood, stone] } });
    board.components.map.focus();
    await press('ArrowDown');
    expect(object.map).to.equal(stone);
    expect(wood).to.deep.equal({ name: 'wood' });
  });
});

describe('showing an object', () => {
  const odd = () => ({
    far: 500,
    half: 2.5,
    third: 1 / 3,
    side: 7,
    none: NaN,
    at: [20, 0.5],
    ink: 'red',
  });
  const spec = {
    far: [0, 200],
    half: [0, 10, 1],
    third: [0, 1, 0.1],
    side: { options: [0, 1] },
    none: [0, 1],
    at: [-1, 1, 1],
    ink: 'color',
  };

  it('never writes to it, and shows values that do not fit as they are', async () => {
    const { object, writes } = watched(odd());
    const board = await show(object, spec, { func: () => {} });
    const { far, half, side } = board.components;
    board.disabled = true;
    board.disabled = false;
    far.max = 100;
    for (const widget of Object.values(board.components)) widget.focus();
    void [board.state, String(board)];
    await sweeps();
    expect(writes).to.deep.equal([]);
    expect(object).to.deep.equal(odd());
    expect(board.kwargs).to.deep.equal({ ...odd(), ink: '#ff0000' });
    const shown = [part(far, 'readout'), part(half, 'readout'), side.target].map(
      ({ value }) => value,
    );
    expect(shown).to.deep.equal(['500', '2.5', '7']);
  });

  it('still holds the user to the bounds, and a reset brings back the very values', async () => {
    const object = odd();
    const board = await show(object, spec);
    await retype(part(board.components.far, 'readout'), '400');
    await press('Enter');
    board.kwargs = { half: 3.4, side: 0, at: [5, 0], ink: 'blue', none: 1 };
    expect(object).to.deep.include({ far: 200, half: 3, side: 0, at: [1, 0], ink: '#0000ff' });
    board.reset();
    expect(object).to.deep.equal(odd());
  });
});

describe('a bad spec', () => {
  for (const [spec, message] of [
    [{ a: { b: 5 } }, 'controls: "a.b": 5 is no spec'],
    [{ a: { b: [9, 1] } }, 'controls: "a.b": min (9) is above max (1)'],
    [{ a: { b: 'slider' } }, '"slider" is no shaoscript word. Did you mean fs?'],
    [['a'], 'the spec is ["a"]'],
  ]) {
    it(`throws: ${message}`, () => expect(() => controls({ a: { b: 1 } }, spec)).to.throw(message));
  }

  it('throws for what is no object', () => {
    expect(() => controls(null)).to.throw('controls: null is not an object');
  });

  it('warns once of an unknown setting or option', async () => {
    const warnings = await warningsOf(async () => {
      await mount(controls({ a: 1 }, { a: { min: 0, max: 1, name: 'A' } }, { debouce: 1 }));
      await tick();
    });
    expect(warnings).to.deep.equal([
      'controls: "a" has no option "name". Did you mean label?',
      'controls has no option "debouce". Did you mean debounce?',
    ]);
  });
});
