import { expect } from 'chai';
import { dashboard, dlink, link, shaoscript } from '../../../dist/index.js';
import { create, mount, part, press, retype, takeErrors, tick } from '../support/dom.js';

const sliders = (...maxima) => maxima.map((max) => create('shao-is', { max }));
const valuesOf = (widgets) => widgets.map(({ value }) => value);

function countChanges(widgets) {
  const counts = widgets.map(() => 0);
  widgets.forEach((widget, index) => widget.observe(() => counts[index]++));
  return counts;
}

describe('free links', () => {
  it('copy first to second at once, run both ways, and can be undone', () => {
    const [a, b] = sliders(100, 100);
    a.value = 5;
    const { unlink } = link(a, b);
    expect(b.value).to.equal(5);
    b.value = 7;
    unlink();
    b.value = 9;
    expect(valuesOf([a, b])).to.deep.equal([7, 9]);
  });

  it('end on the clamped value everywhere, and tell of it once', () => {
    const widgets = sliders(100, 50, 10, 100);
    const [a, b, c, follower] = widgets;
    link(a, b);
    link(b, c);
    dlink(a, follower);
    const counts = countChanges(widgets);
    a.value = 80;
    expect([valuesOf(widgets), counts]).to.deep.equal([
      [10, 10, 10, 10],
      [1, 1, 1, 1],
    ]);
  });

  it('clamp the first end when they are made', () => {
    const [a, b] = sliders(100, 10);
    a.value = 80;
    link(a, b);
    expect(valuesOf([a, b])).to.deep.equal([10, 10]);
  });

  it('settle an uneven diamond with one notice each', () => {
    const widgets = sliders(100, 100, 100, 100, 100);
    const [a, b, c, d, e] = widgets;
    for (const [from, to] of [
      [a, d],
      [a, b],
      [b, c],
      [c, d],
      [d, e],
    ])
      dlink(from, to, (x) => x + 1);
    const counts = countChanges(widgets);
    a.value = 10;
    expect([valuesOf(widgets), counts]).to.deep.equal([
      [10, 11, 12, 13, 14],
      [1, 1, 1, 1, 1],
    ]);
  });

  it('end a cycle at the widget that was set', () => {
    const widgets = sliders(100, 100, 100);
    widgets.forEach((widget, index) => dlink(widget, widgets[(index + 1) % 3], (x) => x + 1));
    const counts = countChanges(widgets);
    widgets[1].value = 20;
    expect([valuesOf(widgets), counts]).to.deep.equal([
      [22, 20, 21],
      [1, 1, 1],
    ]);
  });

  for (const connect of [link, dlink]) {
    it(`settle a chain of 10,000 by ${connect.name}`, () => {
      const chain = sliders(...Array(10_001).fill(100));
      chain.slice(1).forEach((widget, index) => connect(chain[index], widget));
      chain[0].value = 42;
      expect(new Set(valuesOf(chain))).to.deep.equal(new Set([42]));
    });
  }

  it('reach other properties, and pass on what follows from them', () => {
    const cities = { Peru: ['Lima'], India: ['Pune', 'Agra'] };
    const [country, city, label] = [
      create('shao-dd', { options: Object.keys(cities) }),
      create('shao-dd'),
      create('shao-label'),
    ];
    dlink(country, [city, 'options'], (name) => cities[name]);
    dlink(city, label);
    dlink([city, 'options'], [label, 'visible'], ({ length }) => length > 1);
    expect(label.visible).to.equal(false);
    country.value = 'India';
    expect([label.value, label.visible]).to.deep.equal(['Pune', true]);
  });

  it('join native inputs with typed values, and leave typing alone', async () => {
    const [range, text] = [create('input', { type: 'range' }), create('input')];
    const slider = shaoscript('fs$val=3');
    await mount(range, text, slider);
    link(slider, range);
    range.focus();
    await press('ArrowRight');
    expect(slider.value).to.equal(4);
    const other = shaoscript('fs');
    link(other, text);
    await retype(text, '2.50');
    expect([other.value, text.value]).to.deep.equal([2.5, '2.50']);
  });

  it('cross closed shadow roots and outlast a move', async () => {
    const [a, b] = sliders(100, 100);
    const host = await mount('<div></div>');
    link(a, b);
    host.attachShadow({ mode: 'closed' }).append(a);
    host.after(b);
    a.value = 3;
    expect(b.value).to.equal(3);
  });

  it('report a transform that throws, and serve the other links', async () => {
    const [a, b, c] = sliders(100, 100, 100);
    await mount(b);
    dlink(a, b, (x) => (x ? x.no.such : 0));
    dlink(a, c);
    a.value = 3;
    expect([c.value, takeErrors().length]).to.deep.equal([3, 1]);
  });

  it('report a getter that throws, and leave observers and other links working', async () => {
    const [a, b, c, d] = sliders(100, 100, 100, 100);
    await mount(a);
    let broken = false;
    Object.defineProperty(a, 'extra', {
      get: () => (broken ? expect.fail('No extra') : 0),
      set() {},
    });
    link(b, [a, 'extra']);
    link(b, c);
    const counts = countChanges([b, c, d]);
    broken = true;
    b.value = 3;
    d.value = 4;
    expect([valuesOf([b, c, d]), counts]).to.deep.equal([
      [3, 3, 4],
      [1, 1, 1],
    ]);
    expect(takeErrors()).to.deep.equal(['No extra']);
  });

  it('hear and set widgets that are disabled', async () => {
    const [a, b] = await mount(
      '<div><shao-is disabled></shao-is><shao-is disabled></shao-is></div>',
    ).then(({ children }) => children);
    link(a, b);
    a.value = 3;
    expect(b.value).to.equal(3);
  });

  it('refuse what has no value', () => {
    expect(() => link(create('div'), create('shao-is'))).to.throw('<div> has no value to link');
    expect(() => link(null, create('shao-is'))).to.throw('null is not an element');
  });
});

describe("a dashboard's links", () => {
  it('take names, paths and elements, and unlink either way round', () => {
    const inner = dashboard('is$d=size', { name: 'inner' });
    const outer = dashboard(['c', ['is$d=a&val=5', 'is$d=b', inner]]);
    const { a, b } = outer.components;
    outer.link('a', 'inner.size');
    outer.dlink(a, 'b.max', (x) => x * 2);
    inner.components.size.value = 7;
    expect([a.value, b.max]).to.deep.equal([7, 14]);
    outer.unlink('inner.size', a);
    a.value = 1;
    expect([inner.kwargs.size, b.max]).to.deep.equal([7, 2]);
  });

  it('come from link= and dlink=, before or after their source', async () => {
    const scripted = dashboard('is$d=b&link=a\nis$d=a&val=4\nis$d=c&dlink=b');
    const tagged = await mount(
      '<shao-dashboard><shao-is name="b" link="a"></shao-is><shao-is name="a" value="4"></shao-is><shao-is name="c" dlink="b"></shao-is></shao-dashboard>',
    );
    for (const element of [scripted, tagged]) {
      expect(element.kwargs).to.deep.equal({ a: 4, b: 4, c: 4 });
      element.components.b.value = 6;
      element.components.c.value = 1;
      expect(element.kwargs).to.deep.equal({ a: 6, b: 6, c: 1 });
      element.unlink('a', 'b');
      element.components.a.name = 'z';
      element.components.z.value = 9;
      expect(element.kwargs).to.deep.equal({ z: 9, b: 6, c: 1 });
    }
  });

  it('are made anew by a reset, whatever their order', async () => {
    const element = await mount(dashboard('fs$d=c&link=b\nfs$d=b&link=a\nfs$d=a&val=10'));
    element.kwargs = { a: 50 };
    const heard = [];
    element.components.c.observe(({ value }) => heard.push(value));
    element.reset();
    expect([element.kwargs, heard]).to.deep.equal([{ c: 10, b: 10, a: 10 }, [10]]);
  });

  it('list the near names for an unknown one', async () => {
    const message = 'No component is named "sise". Nearest: size, b.';
    const element = await mount(dashboard('is$d=size\nis$d=b'));
    expect(() => element.link('sise', 'b')).to.throw(message);
    element.shaoscript = 'is$d=size\nis$d=b&link=sise';
    await tick();
    expect([part(element, 'error').textContent, ...takeErrors()]).to.deep.equal(
      Array(2).fill(`Link: ${message}`),
    );
  });

  it('are made after any number of unknown names, of which five are shown', async () => {
    const bad = Array.from({ length: 8 }, (_, i) => `is$N=bad${i}&link=missing${i}`);
    const element = dashboard([...bad, 'is$N=a&val=4', 'is$N=b&link=a'].join('\n'));
    expect(element.kwargs.b).to.equal(4);
    element.components.b.value = 6;
    expect(element.kwargs.a).to.equal(6);
    await mount(element);
    expect(part(element, 'error').textContent.match(/missing\d/g)).to.have.length(5);
  });

  it('cannot reach what a widget does not declare', async () => {
    const element = await mount(dashboard('text$d=a'));
    for (const property of ['innerHTML', 'onclick', 'settings', '__proto__', 'reset']) {
      element.shaoscript = `text$d=a\ntext$d=b&link=a.${property}`;
      expect(takeErrors()).to.deep.equal([`Link: "a" has no property "${property}" to link.`]);
    }
  });

  it('rest while a component is away, and take up with the next of its name', async () => {
    const element = await mount(
      '<shao-dashboard><shao-is name="a"></shao-is><shao-is name="b" max="10"></shao-is></shao-dashboard>',
    );
    const { a, b } = element.components;
    element.link('b', 'a');
    b.remove();
    await tick();
    a.value = 50;
    element.append(create('shao-is', { name: 'b' }));
    expect([element.kwargs, b.value]).to.deep.equal([{ a: 50, b: 50 }, 0]);
  });
});

describe('a nested dashboard', () => {
  const nest = (mode) => dashboard(['c', [dashboard('@is$d=x\nis$d=y', { name: 'inner', mode })]]);

  it('is one component, heard once if it is interactive', () => {
    for (const [mode, count] of [
      ['interactive', 1],
      ['active', 0],
    ]) {
      const outer = nest(mode);
      const heard = [];
      outer.observe((change) => heard.push(change));
      outer.kwargs = { inner: { x: 1, y: 2 } };
      const change = { name: 'inner', value: { x: 1, y: 2 }, old: { x: 0, y: 0 } };
      expect(heard).to.deep.equal(Array(count).fill(change));
    }
    expect(nest('passive').kwargs).to.deep.equal({});
  });

  it('is heard when a link sets one of its widgets', () => {
    const outer = nest('interactive');
    const [source] = sliders(100);
    dlink(source, outer.components.inner.components.x);
    const heard = [];
    outer.observe(({ value, old }) => heard.push([value.x, old.x]));
    source.value = 3;
    expect(heard).to.deep.equal([[3, 0]]);
  });

  for (const changed of [0, 1]) {
    it(`gives its values to mirror ${changed} when that gets new components`, async () => {
      const mirrors = [0, 1].map(() => dashboard('is$d=size', { name: 'x' }));
      const outer = await mount(dashboard(['c', mirrors]));
      outer.kwargs = { x: { size: 7 } };
      mirrors[changed].shaoscript = 'it$d=size';
      await tick();
      expect(mirrors.map(({ kwargs }) => kwargs.size)).to.deep.equal([7, 7]);
    });
  }

  it('mirrors another of its name', () => {
    const script = 'c$N=panel\n  is$d=x\n  is$d=y&dlink=x';
    const [a, b, c] = [dashboard(script, { name: 'A' }), dashboard(script), dashboard(script)];
    const outer = dashboard(['r', [a, b, c]]);
    c.components.x.value = 5;
    expect(outer.kwargs).to.deep.equal({ A: { x: 0, y: 0 }, panel: { x: 5, y: 5 } });
    b.components.y.value = 2;
    expect(c.kwargs).to.deep.equal({ x: 5, y: 2 });
  });
});
