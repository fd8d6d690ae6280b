import { expect } from 'chai';
import { dashboard } from '../../../dist/index.js';
import { controls } from '../../../dist/controls/index.js';
import { click, mount, press, tick, until } from '../support/dom.js';
import { show, sweeps } from './support.js';

const scene = () => ({ light: { power: 5, on: true }, stats: { fps: 60 }, actions: { go() {} } });
const spec = {
  light: { power: { min: 0, max: 10, step: 1, enableIf: 'light.on' }, on: true },
  stats: { fps: 'value_graph' },
  actions: { go: true },
};

describe('the dashboard of controls', () => {
  afterEach(() => localStorage.clear());

  it('has kwargs in the shape of its spec, and takes them so or by path', async () => {
    const object = scene();
    const board = await show(object, spec);
    expect(board.kwargs).to.deep.equal({ light: { power: 5, on: true }, stats: {}, actions: {} });
    board.kwargs = { light: { power: 6 }, 'light.on': false };
    expect(object.light).to.deep.equal({ power: 6, on: false });
    expect(board.components['light.power'].disabled).to.equal(true);
  });

  it('runs func for a change and a click, and not for a graph', async () => {
    const object = scene();
    const runs = [];
    const board = await show(object, spec, { func: (_, { changed }) => runs.push(changed.join()) });
    board.components['light.power'].focus();
    await press('ArrowUp');
    await click(board.components['actions.go'].target);
    object.stats.fps = 30;
    await until(() => board.components['stats.fps'].value === 30);
    await tick();
    expect(runs).to.deep.equal(['', 'light.power', 'actions.go']);
  });

  it('carries its state to another object, and writes nothing that is only shown', async () => {
    const [first, second] = [scene(), scene()];
    const board = await show(first, spec);
    board.kwargs = { light: { power: 9 } };
    first.stats.fps = 1;
    const other = await show(second, spec, { state: JSON.stringify(board.state) });
    other.components['stats.fps'].value = 2;
    expect([second.light.power, second.stats.fps]).to.deep.equal([9, 60]);
  });

  it('persists what the user sets, and not what code does', async () => {
    const options = { name: 'scene', persist: 'local' };
    const first = scene();
    const board = await show(first, spec, options);
    await board.updateComplete;
    board.observe(() => board.state);
    await sweeps();
    board.components['light.power'].focus();
    await press('ArrowUp');
    await until(() => localStorage['shao.scene']);
    Object.assign(first.light, { power: 1, on: false });
    await until(() => board.components['light.power'].value === 1);
    await sweeps();
    expect(JSON.parse(localStorage['shao.scene'])).to.deep.equal({ 'light.power': 6 });
    board.remove();
    const second = scene();
    await show(second, spec, options);
    await until(() => second.light.power === 6);
  });

  it('restores a stored value in a folder that is not made yet', async () => {
    localStorage['shao.many'] = '{"items.250.size":7}';
    const items = Array.from({ length: 300 }, () => ({ size: 1 }));
    await show({ items }, undefined, { name: 'many', persist: 'local' });
    await until(() => items[250].size === 7);
  });

  it('clamps a value whose bound a link moves', async () => {
    const object = { limit: 50, used: 40 };
    const board = await show(object, { limit: [0, 100], used: [0, 100] });
    board.dlink('limit', 'used.max');
    board.kwargs = { limit: 10 };
    expect(object).to.deep.equal({ limit: 10, used: 10 });
  });

  it('nests in another dashboard', async () => {
    const object = scene();
    const inner = controls(object, spec, { name: 'scene', mode: 'interactive' });
    const func = (kwargs) => kwargs.scene.light.power;
    const outer = await mount(dashboard(['c', ['is$N=power', inner]], { func }));
    outer.link('scene.light.power', 'power');
    outer.kwargs = { power: 3 };
    expect(object.light.power).to.equal(3);
    object.light.power = 8;
    await until(() => outer.output === 8 && outer.kwargs.power === 8);
  });
});
