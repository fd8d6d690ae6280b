import { expect } from 'chai';
import '../../../dist/index.js';
import { batch, param, Parameterized } from '../../../dist/params/index.js';
import {
  click,
  create,
  focused,
  mount,
  part,
  press,
  record,
  retype,
  takeErrors,
  tick,
  until,
} from '../support/dom.js';

class Style extends Parameterized.with({
  color: param.color({ default: 'teal' }),
  width: param.number({ default: 2, bounds: [0, 10] }),
}) {}

class Circle extends Parameterized.with({
  radius: param.number({ default: 1, bounds: [0, 1] }),
  style: param.object({ type: Style, precedence: 3 }),
  n: param.integer({ default: 100, precedence: -1 }),
}) {}

class NGon extends Circle.with({
  n: param.integer({ default: 3, bounds: [3, 10], precedence: 1 }),
}) {}

class Viewer extends Parameterized.with({
  shape: param.selector({ options: () => [new NGon(), new Circle()] }),
}) {}

class All extends Parameterized.with({
  size: param.number({ default: 0.5, bounds: [0, 1], label: '<b>Size</b>', doc: 'How big' }),
  free: param.number({ bounds: [0, null] }),
  count: param.integer({ bounds: [0, 9], step: 3 }),
  whole: param.integer(),
  on: param.boolean(),
  text: param.string(),
  color: param.color({ default: 'teal' }),
  day: param.date({ default: '2024-03-05' }),
  span: param.range({ bounds: [0, 10] }),
  pick: param.selector({ options: { One: 1, Two: 2 } }),
  many: param.multiSelector({ options: ['a', 'b'] }),
  grow: param.action({ default: (model) => model.whole++ }),
  id: param.string({ constant: true }),
}) {}

const modelOf = (declarations) => new (class M extends Parameterized.with(declarations) {})();
const edit = (object, properties) => mount(create('shao-params', { object, ...properties }));
const widgets = (editor) => [...editor.shadowRoot.querySelectorAll('.widgets > *')];
const names = (editor) => widgets(editor).map(({ name }) => name);
const inner = (editor) => editor.shadowRoot.querySelector('shao-params');

describe('<shao-params>', () => {
  it('chooses a widget for each kind, and a slider when both bounds are known', async () => {
    const editor = await edit(new All());
    expect(
      widgets(editor)
        .map(({ localName }) => localName.slice(5))
        .join(' '),
    ).to.equal('fs ft is it checkbox text color date fr dd sm btn text');
    const size = part(editor, 'size');
    expect(size).to.include({ min: 0, max: 1, step: 0.01, value: 0.5, tooltip: 'How big' });
    expect(part(size, 'label').textContent).to.equal('<b>Size</b>');
    expect(part(editor, 'id').target.disabled).to.equal(true);
  });

  it('does not change the model by showing it', async () => {
    const model = new All({ size: 0.123456, count: 4 });
    const before = { ...model };
    const events = record(document.body, 'shao-change', 'input', 'change');
    await edit(model);
    expect({ ...model }).to.deep.equal(before);
    expect(events).to.deep.equal([]);
  });

  it('gives the model what the user enters', async () => {
    const model = new All();
    const editor = await edit(model);
    const key = (name, ...keys) => (part(editor, name).focus(), press(...keys));
    await key('size', 'ArrowRight');
    await key('count', 'ArrowRight');
    await key('on', ' ');
    await key('day', 'ArrowUp');
    await key('span', 'ArrowRight');
    await key('pick', 'ArrowDown');
    await click(part(editor, 'many').target.options[1]);
    await retype(part(editor, 'text').target, 'hi');
    await retype(part(editor, 'free').target, '7.5');
    await retype(part(part(editor, 'color'), 'readout'), 'red');
    await click(part(editor, 'grow').target);
    expect({ ...model }).to.deep.include({
      size: 0.51,
      count: 3,
      on: true,
      span: [0.1, 10],
      pick: 2,
      many: ['b'],
      text: 'hi',
      free: 7.5,
      color: '#ff0000',
      whole: 1,
    });
    expect(model.day).to.be.above(new Date('2024-03-05'));
  });

  it('has the model up to date when input and change arrive', async () => {
    const model = new Style();
    const editor = await edit(model);
    const seen = [];
    for (const type of ['input', 'change']) {
      editor.addEventListener(type, () => seen.push([type, model.width].join()));
    }
    part(editor, 'width').focus();
    await press('End');
    expect(seen).to.deep.equal(['input,10', 'change,10']);
  });

  it('shows what code assigns, at once', async () => {
    const model = new All();
    const editor = await edit(model);
    const day = new Date('2020-01-02');
    const values = { size: 1, on: true, text: 'x', day, span: [2, 3], pick: 2, many: ['a'] };
    model.set(values);
    for (const [name, value] of Object.entries(values)) {
      expect(part(editor, name).value, name).to.deep.equal(value);
    }
  });

  it('orders by precedence and hides the negative, live', async () => {
    const model = modelOf({
      a: param.number({ precedence: 2 }),
      b: param.number({ precedence: -1 }),
      c: param.number(),
      d: param.number(),
    });
    const editor = await edit(model);
    expect(names(editor)).to.deep.equal(['c', 'd', 'a']);
    model.param.b.precedence = 5;
    model.param.c.precedence = -1;
    expect(names(editor)).to.deep.equal(['d', 'a', 'b']);
  });

  it('shows new bounds, choices, labels and constants live', async () => {
    const model = new All();
    const editor = await edit(model);
    const size = part(editor, 'size');
    model.pick = 2;
    model.param.pick.options = ['x', 'y'];
    Object.assign(model.param.size, { bounds: [20, 50], label: 'Width', constant: true });
    model.param.free.bounds = [0, 5];
    await tick();
    expect(size).to.include({ min: 20, max: 50, value: 20, description: 'Width', disabled: true });
    expect(part(editor, 'free').localName).to.equal('shao-fs');
    const select = part(editor, 'pick').target;
    expect([select.textContent, select.value]).to.deep.equal(['xy', 'x']);
  });

  it('edits a range with an open end in two fields', async () => {
    const model = modelOf({ x: param.range({ default: [1, 5], bounds: [0, null] }) });
    const [low, high] = widgets(await edit(model));
    await retype(high.target, '80');
    await retype(low.target, '99');
    await press('Enter');
    expect(model.x).to.deep.equal([80, 80]);
  });

  it('follows a watcher that undoes an edit', async () => {
    const model = new Style();
    model.watch('width', () => (model.width = 2));
    const width = part(await edit(model), 'width');
    width.focus();
    await press('End');
    expect([width.value, width.target.value]).to.deep.equal([2, '2']);
  });

  it('puts back a value that the model refuses, and says why until the next edit', async () => {
    const model = new All();
    const editor = await edit(model);
    const day = part(editor, 'day');
    day.focus();
    await press('Backspace', 'ArrowRight', 'Backspace', 'ArrowRight', 'Backspace', 'Enter');
    const message = 'All.day: null is not a date (YYYY-MM-DD)';
    expect(takeErrors()).to.deep.equal([message]);
    expect(part(editor, 'error').textContent.trim()).to.equal(message);
    expect(day.target.value).to.equal('2024-03-05');
    await press('ArrowUp');
    expect(part(editor, 'error')).to.equal(undefined);
  });

  it('reports an action that fails later', async () => {
    const editor = await edit(
      modelOf({ go: param.action({ default: () => Promise.reject(new Error('No luck')) }) }),
    );
    await click(part(editor, 'go').target);
    expect(takeErrors()).to.deep.equal(['No luck']);
    expect(part(editor, 'error').textContent.trim()).to.equal('No luck');
  });

  it('keeps its model when given something else, and empties for null', async () => {
    const editor = await edit(new Style());
    editor.object = { width: 1 };
    await tick();
    expect(takeErrors()[0]).to.contain('is not an instance of a Parameterized class');
    expect(names(editor)).to.deep.equal(['color', 'width']);
    editor.object = null;
    await tick();
    expect(names(editor)).to.deep.equal([]);
  });

  it('keeps its widgets out of a dashboard around it', async () => {
    const dashboard = await mount(
      '<shao-dashboard><shao-is name="a"></shao-is><shao-params></shao-params></shao-dashboard>',
    );
    dashboard.lastElementChild.object = new Style();
    await tick();
    expect(dashboard.kwargs).to.deep.equal({ a: 0 });
  });

  it('lets go of the model while it is out of the page, and catches up', async () => {
    const model = new Style();
    const editor = await edit(model);
    const [parent, width] = [editor.parentNode, part(editor, 'width')];
    editor.remove();
    model.width = 7;
    expect(width.value).to.equal(2);
    parent.append(editor);
    await tick();
    expect(width.value).to.equal(7);
  });
});

describe('sub-objects in <shao-params>', () => {
  it('open and close in place, by keyboard', async () => {
    const model = new Circle();
    const editor = await edit(model);
    const toggle = part(editor, 'toggle');
    expect([inner(editor), toggle.ariaExpanded]).to.deep.equal([null, 'false']);
    toggle.focus();
    await press('Enter');
    expect([focused(), toggle.ariaExpanded]).to.deep.equal([toggle, 'true']);
    part(inner(editor), 'width').focus();
    await press('End');
    expect(model.style.width).to.equal(10);
    await click(toggle);
    expect(inner(editor)).to.equal(null);
  });

  it('are replaced when a selector picks another, and what was open stays open', async () => {
    const viewer = new Viewer();
    const [ngon, circle] = viewer.param.shape.options;
    const editor = await edit(viewer);
    await click(part(editor, 'toggle'));
    await click(part(inner(editor), 'toggle'));
    expect(names(inner(editor))).to.deep.equal(['radius', 'n']);
    part(editor, 'shape').focus();
    await press('ArrowDown');
    expect(focused()).to.equal(part(editor, 'shape').target);
    expect(names(inner(editor))).to.deep.equal(['radius']);
    expect(inner(inner(editor)).object).to.equal(circle.style);

    const radius = part(inner(editor), 'radius');
    ngon.radius = 0.5;
    expect(radius.value).to.equal(1);
    radius.focus();
    await press('Home');
    expect([ngon.radius, circle.radius]).to.deep.equal([0.5, 0]);
  });

  it('open into another element, and leave it as they found it', async () => {
    const editor = await mount(
      '<shao-params expanded expand-into="side"></shao-params><div id="side"><p>Mine</p></div>',
    );
    const side = editor.nextElementSibling;
    const viewer = (editor.object = new Viewer());
    await tick();
    expect([inner(editor), side.lastChild.heading]).to.deep.equal([null, 'Shape: NGon']);
    viewer.shape = viewer.param.shape.options[1];
    await tick();
    expect([side.children.length, side.lastChild.heading]).to.deep.equal([2, 'Shape: Circle']);

    editor.expandInto = null;
    await tick();
    expect([side.children.length, inner(editor).object]).to.deep.equal([1, viewer.shape]);
    editor.expandInto = side;
    await tick();
    expect([side.children.length, inner(editor)]).to.deep.equal([2, null]);
    editor.remove();
    expect(side.innerHTML).to.equal('<p>Mine</p>');
  });

  it('open in place, with a message, when the other element is missing', async () => {
    const editor = await edit(new Circle(), { expanded: true, expandInto: 'nowhere' });
    expect(takeErrors()).to.deep.equal(['expandInto: there is no element with the id "nowhere"']);
    expect(names(inner(editor))).to.deep.equal(['color', 'width']);
  });

  it('do not open for ever when models hold each other', async () => {
    const [a, b] = [0, 1].map(() => modelOf({ other: param.object() }));
    const editor = await edit(a, { expanded: true });
    expect(part(editor, 'toggle').disabled).to.equal(true);
    a.other = b;
    b.other = a;
    await tick();
    expect(inner(editor).object).to.equal(b);
    expect(inner(inner(editor))).to.equal(null);
  });

  it('pass axe, with every kind of widget', async () => {
    await import('axe-core/axe.min.js');
    const editor = await edit(
      modelOf({ all: param.object({ type: All }), viewer: param.object({ type: Viewer }) }),
      { expanded: true, heading: 'Settings' },
    );
    const { violations, passes } = await window.axe.run(editor);
    expect(violations.map(({ id }) => id)).to.deep.equal([]);
    expect(passes.map(({ id }) => id)).to.include.members(['button-name', 'label']);
  });
});

describe('a view in <shao-output>', () => {
  class Titled extends Viewer {
    runs = 0;

    title() {
      this.runs++;
      if (!this.shape.radius) throw new Error('Too small');
      return `${this.shape.name} ${this.shape.radius}`;
    }
  }

  it('runs again only when what it read changes, once for a tick', async () => {
    const viewer = new Titled();
    const [ngon, circle] = viewer.param.shape.options;
    const output = await mount(create('shao-output', { view: viewer.title }));
    const after = async (change) => (
      batch(change),
      await tick(),
      [output.textContent, viewer.runs]
    );
    expect(await after(() => ngon.set({ n: 5 }))).to.deep.equal(['NGon 1', 1]);
    ngon.radius = 0.2;
    expect(await after(() => (ngon.radius = 0.5))).to.deep.equal(['NGon 0.5', 2]);
    expect(await after(() => (viewer.shape = circle))).to.deep.equal(['Circle 1', 3]);
    expect(await after(() => (ngon.radius = 1))).to.deep.equal(['Circle 1', 3]);
    output.remove();
    expect(await after(() => (circle.radius = 0.5))).to.deep.equal(['Circle 1', 3]);
  });

  it('recovers from an error when its input is put right', async () => {
    const viewer = new Titled();
    const output = await mount(create('shao-output', { view: viewer.title }));
    viewer.shape.radius = 0;
    await until(() => output.error);
    expect(takeErrors()).to.deep.equal(['Too small']);
    viewer.shape.radius = 0.5;
    await until(() => !output.error);
    expect(output.textContent).to.equal('NGon 0.5');
  });
});
