import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { dashboard } from '../../../dist/index.js';
import { controls, pane } from '../../../dist/controls/index.js';
import {
  click,
  drag,
  mount,
  part,
  pointIn,
  pointOnTrack,
  press,
  retype,
  tick,
  type,
  until,
} from '../support/dom.js';

const tool = (element, name) => element.shadowRoot.querySelector(`[aria-label="${name}"]`);
const isOff = (element, name) => tool(element, name).ariaDisabled === 'true';
const boxOf = (element) => element.getBoundingClientRect();
const offset = ([x, y], right, down = 0) => [x + right, y + down];
const numbers = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`n${i}`, i]));

async function floating(content, options) {
  const element = pane(content, options);
  await element.updateComplete;
  await tick();
  return element;
}

async function over(object, spec, options) {
  const board = controls(object, spec);
  return { board, ...board.components, element: await floating(board, options) };
}

afterEach(() => {
  for (const element of document.querySelectorAll('shao-pane')) element.remove();
  localStorage.clear();
});

describe('<shao-pane>', () => {
  it('floats in a corner, and as a tag sits in the flow', async () => {
    const { clientWidth, clientHeight } = document.documentElement;
    const { element } = await over({ a: 1 }, undefined, { title: '<b>Scene' });
    expect(part(element, 'title').textContent.trim()).to.equal('<b>Scene');
    expect(boxOf(element)).to.include({ right: clientWidth - 8, top: 8 });
    const second = (await over({ a: 1 })).element;
    expect(boxOf(second).right).to.equal(boxOf(element).left - 8);
    element.position = 'bottom-left';
    expect(boxOf(element)).to.include({ left: 8, bottom: clientHeight - 8 });
    const tag = await mount('<shao-pane title="Tag"><shao-is></shao-is></shao-pane>');
    expect(getComputedStyle(tag).position).to.equal('static');
    expect(tag.getAttributeNames()).to.deep.equal(['title']);
  });

  it('takes a place that no other pane has', async () => {
    const [first, second] = [(await over({ a: 1 })).element, (await over({ a: 1 })).element];
    const place = boxOf(first);
    first.remove();
    expect(boxOf((await over({ a: 1 })).element).left).to.equal(place.left);
    second.style.width = `${innerWidth - 400}px`;
    expect(boxOf((await over({ a: 1 })).element).top).to.be.above(36);
  });

  it('says what to do with an object', () => {
    expect(() => pane({ a: 1 })).to.throw('For an object, use controls(object)');
  });

  it('collapses by a click or a key', async () => {
    const { element, a } = await over({ a: 1 }, undefined, { collapsed: true });
    expect([a.checkVisibility(), boxOf(element).height]).to.deep.equal([false, 28]);
    await click(part(element, 'title'));
    expect([a.checkVisibility(), part(element, 'title').ariaExpanded]).to.deep.equal([
      true,
      'true',
    ]);
    part(element, 'title').focus();
    await press('Enter');
    expect(element.collapsed).to.equal(true);
  });

  it('scrolls within the window', async () => {
    const { element, n99 } = await over(numbers(100));
    expect(boxOf(n99).top).to.be.above(innerHeight);
    n99.focus();
    await until(() => boxOf(n99).bottom <= boxOf(element).bottom);
    expect(boxOf(element).bottom).to.be.at.most(innerHeight);
    expect(boxOf(part(element, 'bar')).top).to.equal(8);
  });

  it('is moved by its title, with pointer and keys, and Home takes it back', async () => {
    const { element } = await over({ a: 1 });
    const { left, top } = boxOf(element);
    const start = pointIn(part(element, 'title'));
    await drag([start, offset(start, -20, 10), offset(start, -100, 50)]);
    expect(boxOf(element)).to.include({ left: left - 100, top: top + 50 });
    expect(element.collapsed).to.equal(false);
    part(element, 'title').focus();
    await press('ArrowLeft', 'Shift+ArrowDown');
    expect(boxOf(element)).to.include({ left: left - 110, top: top + 100 });
    await press(...Array(4).fill('Shift+ArrowRight'), ...Array(4).fill('Shift+ArrowUp'));
    expect(boxOf(element)).to.include({ right: document.documentElement.clientWidth, top: 0 });
    await press('Home');
    expect(boxOf(element)).to.include({ left, top });
  });

  it('is resized by its corner, with pointer and keys', async () => {
    const { element } = await over(numbers(12));
    const { width, height, right } = boxOf(element);
    const start = pointIn(part(element, 'grip'));
    await drag([start, offset(start, -60, -100)]);
    expect(boxOf(element)).to.include({ width: width + 60, height: height - 100, right });
    part(element, 'grip').focus();
    await press('ArrowRight', 'ArrowDown');
    expect(boxOf(element)).to.include({ width: width + 50, height: height - 90 });
  });
});

describe('the filter', () => {
  it('comes beyond fifteen rows, also later', async () => {
    const script = (count) => Array.from({ length: count }, () => 'is').join('\n');
    const board = dashboard(script(15));
    const element = await floating(board);
    expect(part(element, 'filter')).to.equal(undefined);
    board.shaoscript = script(16);
    await until(() => part(element, 'filter'));
  });

  it('finds rows by label and folder, in closed folders too, and changes no state', async () => {
    const { element, board, light } = await over({
      ...numbers(15),
      light: { Énergie: 1, on: true },
    });
    light.value = false;
    const { state } = board;
    const seen = () =>
      Object.keys(board.components).filter((name) => board.components[name].checkVisibility());
    await retype(part(element, 'filter'), 'ener');
    expect(seen()).to.deep.equal(['light', 'light.Énergie']);
    await retype(part(element, 'filter'), 'on LIGHT');
    expect(seen()).to.deep.equal(['light', 'light.on']);
    expect(board.state).to.deep.equal(state);
    await type('x');
    expect(part(element, 'body').textContent).to.contain('No row matches');
    part(element, 'filter').select();
    await press('Backspace');
    expect(seen()).to.have.length(16);
  });
});

describe('undo', () => {
  it('takes a drag or a typed text back as one step, and redo makes it again', async () => {
    const object = { a: 500, name: 'x' };
    const { element, a, name } = await over(object, { a: [0, 10, 1], name: true });
    expect(isOff(element, 'Undo')).to.equal(true);
    await drag([0.2, 0.4, 0.6].map((share) => pointOnTrack(a.target, share)));
    await retype(name.target, 'abc');
    await click(tool(element, 'Undo'));
    expect(object).to.deep.equal({ a: 6, name: 'x' });
    a.focus();
    await press('Control+z');
    expect([object.a, isOff(element, 'Undo')]).to.deep.equal([500, true]);
    await press('Control+Shift+z');
    await click(tool(element, 'Redo'));
    expect([object, isOff(element, 'Redo')]).to.deep.equal([{ a: 6, name: 'abc' }, true]);
  });

  it('leaves alone what code has set, a button and a folder', async () => {
    const object = { a: 1, b: 1, go: () => object.b++, inner: { c: 1 } };
    const { element, a, b, go, inner } = await over(object);
    object.a = 20;
    await until(() => a.value === 20);
    await click(go.target);
    await click(inner.shadowRoot.querySelector('button'));
    await until(() => b.value === 2);
    expect(isOff(element, 'Undo')).to.equal(true);
    await retype(a.target, '30');
    await press('Enter');
    object.b = 9;
    await until(() => b.value === 9);
    element.undo();
    expect(object).to.include({ a: 20, b: 9 });
  });

  it('gives no object the values of the one whose place it took, as a reset does not', async () => {
    const [first, second] = [
      { x: 1, name: 'A' },
      { x: 50, name: 'B' },
    ];
    const object = { chosen: first };
    const { element, 'chosen.x': x } = await over(object);
    await retype(x.target, '5');
    await press('Enter');
    object.chosen = second;
    element.undo();
    element.reset();
    expect(second).to.deep.equal({ x: 50, name: 'B' });
    object.chosen = first;
    element.reset();
    expect(first).to.deep.equal({ x: 1, name: 'A' });
  });

  it('follows an object into its copy, as a reset does', async () => {
    const object = { state: { x: 1 } };
    const { element, 'state.x': x } = await over(object);
    for (const action of ['undo', 'reset']) {
      await retype(x.target, '5');
      await press('Enter');
      object.state = { ...object.state };
      element[action]();
      expect(object.state.x).to.equal(1);
    }
  });

  it('leaves the axes that the step did not touch', async () => {
    const object = { at: [1, 2, 3], aim: { x: 0, y: 0, z: 3 } };
    const { at, aim } = await over(object, { at: true, aim: 'xy_pad' });
    await Promise.all([at.updateComplete, aim.updateComplete]);
    for (const widget of [at, aim]) {
      widget.focus();
      await press('ArrowUp');
    }
    [object.at[1], object.aim.x, object.aim.z] = [99, 0.5, 7];
    await press('Control+z', 'Control+z');
    expect(object).to.deep.equal({ at: [1, 99, 3], aim: { x: 0.5, y: 0, z: 7 } });
  });

  it('is by keys in a field too, unless text is being typed there', async () => {
    const object = { a: 1, b: 1 };
    const { a, b } = await over(object);
    await retype(a.target, '5');
    await retype(b.target, '6');
    await press('Control+z');
    expect(object.a).to.equal(5);
    await retype(b.target, '7');
    await press('Enter', 'Control+z', 'Control+z');
    expect(object).to.deep.equal({ a: 1, b: 1 });
  });

  it('brings back what links changed with it', async () => {
    const board = dashboard('is$N=limit&val=50\nis$N=used&val=40\ndd$N=kind&o=[1]');
    board.dlink('limit', 'used.max');
    board.dlink('limit', 'kind.options', (limit) => (limit ? ['a', 'b'] : ['none']));
    board.kwargs = { kind: 'b' };
    const element = await floating(board);
    board.components.limit.focus();
    await press('Home');
    expect(board.kwargs).to.deep.equal({ limit: 0, used: 0, kind: 'none' });
    element.undo();
    expect(board.kwargs).to.deep.equal({ limit: 50, used: 40, kind: 'b' });
  });

  it('takes a reset back, which leaves folders as they are', async () => {
    const object = { a: 1, inner: { b: 1 } };
    const { element, a, inner } = await over(object);
    a.value = 2;
    inner.value = false;
    object.inner.b = 3;
    await click(tool(element, 'Reset all'));
    expect([object, inner.value]).to.deep.equal([{ a: 1, inner: { b: 1 } }, false]);
    element.undo();
    expect(object).to.deep.equal({ a: 2, inner: { b: 3 } });
  });

  it('works over bare widgets, as reset does', async () => {
    const element = await mount('<shao-pane><shao-is value="3"></shao-is></shao-pane>');
    const slider = element.firstChild;
    slider.focus();
    await press('ArrowUp', 'ArrowUp');
    element.undo();
    expect(slider.value).to.equal(4);
    element.reset();
    expect([slider.value, tool(element, 'Presets')]).to.deep.equal([3, null]);
  });
});

describe('a preset', () => {
  const button = (element, text) =>
    [...element.shadowRoot.querySelectorAll('button')].find(
      (each) => each.textContent.trim() === text,
    );

  async function withPresets(object, options) {
    const made = await over(object, undefined, { title: 'Scene', ...options });
    await click(tool(made.element, 'Presets'));
    return made;
  }

  it('is saved by name, outlasts the pane, and is applied as one step', async () => {
    const first = await withPresets({ a: 7, inner: { b: 8 } });
    await retype(tool(first.element, 'Preset name'), '<Dusk>');
    await press('Enter');
    first.element.remove();
    const object = { a: 1, inner: { b: 2 } };
    const { element, inner } = await withPresets(object);
    inner.value = false;
    await click(button(element, '<Dusk>'));
    expect([object, inner.value]).to.deep.equal([{ a: 7, inner: { b: 8 } }, false]);
    element.undo();
    expect(object).to.deep.equal({ a: 1, inner: { b: 2 } });
  });

  it('is stored as a state, and deleting it can be undone', async () => {
    const { element } = await withPresets({ a: 7 }, { id: 'mine' });
    await click(button(element, 'Save'));
    const stored =
      '{"Preset 1":{"format":"shaolin-state","version":1,"components":{"a":{"value":7}}}}';
    expect(localStorage['shao-presets.mine']).to.equal(stored);
    await click(tool(element, 'Delete Preset 1'));
    expect(button(element, 'Preset 1')).to.equal(undefined);
    await click(tool(element, 'Undo'));
    expect(localStorage['shao-presets.mine']).to.equal(stored);
  });

  it('leaves a disabled readout alone, as a reset does', async () => {
    const object = { score: 10, a: 1 };
    const { element } = await over(object, { score: { disabled: true }, a: true });
    await click(tool(element, 'Presets'));
    await click(button(element, 'Save'));
    object.score = 900;
    await click(button(element, 'Preset 1'));
    element.reset();
    expect(object.score).to.equal(900);
  });

  it('can come from the page, and broken storage does no harm', async () => {
    localStorage['shao-presets.mine'] = '[broken';
    const object = { a: 1 };
    const Fast = { format: 'shaolin-state', version: 1, components: { a: { value: 9 } } };
    const { element } = await withPresets(object, { id: 'mine', presets: { Fast } });
    await click(button(element, 'Fast'));
    expect([object.a, isOff(element, 'Delete Fast')]).to.deep.equal([9, true]);
  });
});

describe("the page's handlers", () => {
  let listening;
  afterEach(() => listening.abort());

  function hear(types, describe) {
    const heard = [];
    listening = new AbortController();
    for (const name of types) {
      addEventListener(name, (event) => heard.push(describe(event)), { signal: listening.signal });
    }
    return heard;
  }
  const hearKeys = () => hear(['keydown', 'keyup'], ({ type, key }) => `${type} ${key}`);

  it('hear no key that a control uses, and all others', async () => {
    const { name, a, on } = await over(
      { name: '', a: 0, on: false },
      { name: true, a: [0, 9], on: true },
    );
    const heard = hearKeys();
    await retype(name.target, 'w ');
    await press('ArrowLeft', 'Enter');
    a.focus();
    await press('ArrowUp', 'w');
    on.focus();
    await press('Space', 'ArrowUp');
    expect(heard).to.deep.equal(['keydown w', 'keyup w', 'keydown ArrowUp', 'keyup ArrowUp']);
    expect([name.value, a.value, on.value]).to.deep.equal(['w ', 0.01, true]);
  });

  it('hear the release of a key that went down before a field had the focus', async () => {
    const { name } = await over({ name: '' });
    const heard = hearKeys();
    await sendKeys({ down: 'w' });
    name.focus();
    await sendKeys({ up: 'w' });
    expect(heard).to.deep.equal(['keydown w', 'keyup w']);
  });

  it('hear no gesture in the pane, but all of a drag that ends on it', async () => {
    const { a, element } = await over({ a: 0 }, { a: [0, 9] });
    const types = [
      'pointerdown',
      'pointerup',
      'mousedown',
      'mouseup',
      'click',
      'pointermove',
      'mousemove',
    ];
    const heard = hear(types, ({ type, buttons }) =>
      type.endsWith('move') && !buttons ? '' : type,
    );
    await drag([pointOnTrack(a.target, 0.2), pointOnTrack(a.target, 0.8), [100, 300]]);
    await click(part(a, 'label'));
    await drag([pointIn(part(a, 'readout')), [300, 40], [100, 300]]);
    expect(heard.filter(Boolean)).to.deep.equal([]);
    await drag([[100, 300], pointIn(part(element, 'bar'))]);
    expect(heard).to.include.members(['pointermove', 'pointerup', 'mouseup']);
  });

  it("hear a click at a framework's root, and no further", async () => {
    const element = await mount('<shao-pane><button>Mine</button></shao-pane>');
    const heard = hear(['click'], () => 'window');
    element.parentNode.addEventListener('click', () => heard.push('root'));
    await click(element.firstChild);
    expect(heard).to.deep.equal(['root']);
  });
});

describe("dragging a number's label", () => {
  async function scrub(widget, pixels, modifier) {
    const start = pointIn(part(widget, 'label'), 0.2);
    if (modifier) await sendKeys({ down: modifier });
    await drag([start, offset(start, pixels / 2), offset(start, pixels)]);
    if (modifier) await sendKeys({ up: modifier });
  }

  it('changes it by a step a pixel, more with Shift and less with Alt, as one step to undo', async () => {
    const object = { size: 1 };
    const { size } = await over(object);
    const seen = [];
    for (const modifier of [undefined, 'Shift', 'Alt']) {
      await scrub(size, 20, modifier);
      seen.push(object.size);
    }
    expect(seen).to.deep.equal([3, 23, 23.2]);
    expect(size.matches(':focus-within')).to.equal(false);
    await press('Control+z');
    expect(object.size).to.equal(23);
  });

  it('keeps a slider on its stops and within its bounds', async () => {
    const object = { count: 0 };
    const { count } = await over(object, { count: [0, 10, 1] });
    await scrub(count, 64);
    expect(object.count).to.equal(3);
    await scrub(count, -100, 'Shift');
    expect(object.count).to.equal(0);
  });

  it('does nothing to a disabled one or outside a pane, and a click still gives the focus', async () => {
    const object = { a: 1, b: 1 };
    const { a, b } = await over(object, { a: { disabled: true }, b: true });
    const outside = (await mount(controls(object))).components.a;
    await scrub(a, 20);
    await scrub(outside, 20);
    getSelection().removeAllRanges();
    await sendMouse({ type: 'click', position: pointIn(part(b, 'label')) });
    expect([object, b.matches(':focus-within')]).to.deep.equal([{ a: 1, b: 1 }, true]);
  });
});
