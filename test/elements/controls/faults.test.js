import { expect } from 'chai';
import { BoxGeometry, Mesh, Scene } from 'three';
import { click, press, retype, takeErrors, tick, until } from '../support/dom.js';
import { controls } from '../../../dist/controls/index.js';
import { messageOf, show, sweeps, tagsOf } from './support.js';

describe('a row', () => {
  it('tells once of a getter that throws, while the others work, and recovers', async () => {
    let isReady = true;
    const object = {
      get depth() {
        if (isReady) return 2;
        throw new Error('<b>No sensor</b>');
      },
      set depth(_) {},
      other: 1,
    };
    const { depth, other } = (await show(object)).components;
    isReady = false;
    await until(() => messageOf(depth) === '<b>No sensor</b>');
    object.other = 2;
    await sweeps();
    expect([depth.inactive, other.value]).to.deep.equal([true, 2]);
    expect(takeErrors()).to.deep.equal(['depth: <b>No sensor</b>']);
    isReady = true;
    await until(() => !messageOf(depth) && !depth.inactive);
  });

  it('tells of a setter that throws, and shows the value that stayed', async () => {
    let size = 1;
    const object = {
      get size() {
        return size;
      },
      set size(value) {
        if (value > 5) throw new Error('Too large');
        size = value;
      },
    };
    const widget = (await show(object)).components.size;
    await retype(widget.target, '9');
    await press('Enter');
    await sweeps();
    expect([messageOf(widget), widget.target.value]).to.deep.equal(['Too large', '1']);
    expect(takeErrors()).to.deep.equal(['size: Too large']);
    await retype(widget.target, '4');
    await press('Enter');
    await until(() => size === 4 && !messageOf(widget));
  });

  it('tells of a function that throws or rejects', async () => {
    const refuse = () => {
      throw new Error('Not now');
    };
    const board = await show({ now: refuse, later: async () => refuse() });
    for (const button of Object.values(board.components)) {
      await click(button.target);
      expect([messageOf(button), button.inactive]).to.deep.equal(['Not now', false]);
    }
    expect(takeErrors()).to.deep.equal(['now: Not now', 'later: Not now']);
  });

  it('tells of a frozen object, but changes what is inside one', async () => {
    const object = Object.freeze({ size: 1, at: [0, 0], to: Object.freeze([0, 0]) });
    const board = await show(object);
    const messages = Object.values(board.components).map(messageOf);
    expect(messages).to.deep.equal(['Its object is frozen.', '', 'Its object is frozen.']);
    board.kwargs = { size: 2, at: [1, 1] };
    expect(board.kwargs).to.deep.equal({ size: 1, at: [1, 1], to: [0, 0] });
    expect(board.applyState(board.state).problems).to.deep.equal([]);
  });

  it('tells of a missing property, does not make it, and takes it up when it comes', async () => {
    const object = { speed: 1 };
    const board = controls({ object }, { object: { sped: [0, 5], late: true } });
    board.addEventListener('shao-error', (event) => event.preventDefault());
    const { 'object.sped': sped } = board.components;
    expect(messageOf(sped)).to.equal('There is no property "sped". Did you mean speed?');
    sped.value = 2;
    expect(object).to.deep.equal({ speed: 1 });
    object.late = true;
    document.body.append(board);
    await until(() => tagsOf(board)['object.late'] === 'checkbox');
    board.remove();
    expect(board.kwargs.object.late).to.equal(true);
  });

  it('waits for an object that is yet to load', async () => {
    const object = { model: null, fog: null };
    const board = await show(object, { model: { scale: [0, 5], visible: true }, fog: true });
    expect(messageOf(board.components['model.scale'])).to.equal('model is null.');
    Object.assign(object, { model: { scale: 2, visible: true }, fog: { near: 1 } });
    await until(
      () => board.components['fog.near'] && tagsOf(board)['model.visible'] === 'checkbox',
    );
    board.kwargs = { model: { scale: 3 } };
    expect(board.kwargs).to.deep.equal({ model: { scale: 3, visible: true }, fog: { near: 1 } });
    board.reset();
    expect(object.model.scale).to.equal(2);
  });

  it('keeps its observers, and the values that it is given, until its object has loaded', async () => {
    const object = { model: null };
    const spec = { model: { label: true, scale: [0, 10], size: true } };
    const board = await show(object, spec, { kwargs: { model: { scale: 5, size: 7 } } });
    const heard = [];
    board.components['model.size'].observe(({ value }) => heard.push(value));
    object.model = { label: 'a', scale: 1, size: 1 };
    await until(() => object.model.size === 7);
    board.kwargs = { 'model.size': 8 };
    expect([object.model, heard.at(-1)]).to.deep.equal([{ label: 'a', scale: 5, size: 8 }, 8]);
  });

  it('gets another widget for another kind of value, unless its spec names one', async () => {
    const object = { free: 1, bound: 1 };
    const board = await show(object, { free: true, bound: 'fs' });
    Object.assign(object, { free: 'one', bound: 'one' });
    await until(() => tagsOf(board).free === 'text');
    expect(messageOf(board.components.bound)).to.equal('"one" is not a number.');
    expect(object).to.deep.equal({ free: 'one', bound: 'one' });
  });

  it('tells of a spec that only a new value shows to be bad, while the others work', async () => {
    const object = { late: true, other: 1 };
    const board = await show(object, { late: { label: 'Late', step: 5 }, other: true });
    object.late = { step: 1, size: 2 };
    await until(() => messageOf(board.components.late));
    expect(takeErrors().join()).to.match(/"late\.step": 5 is no spec/);
    object.other = 2;
    await until(() => board.components.other.value === 2);
  });
});

describe('a graph with no spec', () => {
  it('ends at a cycle, which opens one turn at a time', async () => {
    const parent = { size: 1, child: { size: 2 } };
    parent.child.parent = parent;
    const board = await show(parent);
    expect(Object.keys(board.components)).to.deep.equal([
      'size',
      'child',
      'child.size',
      'child.parent',
    ]);
    await click(board.components['child.parent'].shadowRoot.querySelector('button'));
    board.components['child.parent.size'].value = 5;
    expect(parent.size).to.equal(5);
  });

  it('ends where getters make new objects for ever', async () => {
    const node = () => ({
      get left() {
        return node();
      },
      get right() {
        return node();
      },
    });
    expect(Object.keys((await show(node())).components).length).to.be.below(250);
  });

  it('makes the rows of a large scene when they are opened or named', async () => {
    const scene = new Scene();
    const geometry = new BoxGeometry();
    for (let count = 0; count < 1000; count++) scene.add(new Mesh(geometry));
    const board = await show(scene);
    expect(Object.keys(board.components).length).to.be.below(100);
    board.kwargs = { children: { 900: { visible: false } } };
    const components = { 'children.3.material.opacity': { value: 0.5 } };
    expect(
      board.applyState({ format: 'shaolin-state', version: 1, components }).problems,
    ).to.deep.equal([]);
    expect([scene.children[900].visible, scene.children[3].material.opacity]).to.deep.equal([
      false,
      0.5,
    ]);
  });

  it('shows a long list a page at a time', async () => {
    const board = await show(Array.from({ length: 450 }, () => true));
    const more = () => board.querySelector('shao-btn');
    expect([Object.keys(board.components).length, more().description]).to.deep.equal([
      200,
      'Show more (250 left)',
    ]);
    await click(more().target);
    await click(more().target);
    await tick();
    expect([Object.keys(board.components).length, more()]).to.deep.equal([450, null]);
  });

  it('takes any key as a name', async () => {
    const object = JSON.parse('{ "__proto__": { "a": 1 }, "x.y": { "z.w": 2 }, "<b>": 3 }');
    const board = await show(object);
    board.kwargs = JSON.parse(
      '{ "__proto__": { "a": 5 }, "x.y": { "z.w": 6 }, "constructor.prototype.a": 7 }',
    );
    await tick();
    expect(takeErrors()).to.have.length(1);
    expect(JSON.stringify(board.kwargs)).to.equal('{"__proto__":{"a":5},"x.y":{"z.w":6},"<b>":3}');
    expect({}.a).to.equal(undefined);
  });

  for (const path of ['__proto__', 'constructor.prototype']) {
    it(`does not follow "${path}" to a prototype once its object has been replaced`, async () => {
      class Lamp {}
      Lamp.prototype.size = 1;
      const data = path.split('.').reduceRight((inner, key) => ({ [key]: inner }), { size: 1 });
      const object = { data };
      const size = (await show(object)).components[`data.${path}.size`];
      object.data = new Lamp();
      size.value = 5;
      await tick();
      expect(Lamp.prototype.size).to.equal(1);
      expect(messageOf(size)).to.equal(`There is no property "${path.split('.')[0]}".`);
      takeErrors();
    });
  }
});
