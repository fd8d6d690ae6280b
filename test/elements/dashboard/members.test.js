import { expect } from 'chai';
import { dashboard, parse, shaoscript } from '../../../dist/index.js';
import {
  create,
  focused,
  mount,
  part,
  press,
  retype,
  takeErrors,
  tick,
  type,
  until,
} from '../support/dom.js';

/** A component of someone else's, with a closed shadow root. */
function closed(markup) {
  const host = create('div');
  const root = host.attachShadow({ mode: 'closed' });
  root.innerHTML = markup;
  return [host, root];
}

describe('a script', () => {
  it('comes from a script child, and follows its text', async () => {
    const element = await mount(
      '<shao-dashboard><script type="text/shaoscript">\n  is$d=a\n  is$d=b\n</script></shao-dashboard>',
    );
    expect(element.kwargs).to.deep.equal({ a: 0, b: 0 });
    element.firstChild.textContent = 'tog$d=c';
    await tick();
    expect(element.kwargs).to.deep.equal({ c: false });
  });

  it('comes from src, and values and func wait for it', async () => {
    const calls = [];
    const props = {
      src: '/test/fixtures/remote.shao',
      kwargs: { size: 6 },
      func: (kwargs) => calls.push(kwargs),
    };
    const element = await mount(create('shao-dashboard', props));
    await until(() => calls.length);
    expect([element.name, calls]).to.deep.equal(['remote', [{ size: 6 }]]);
  });

  it('from src is waited for by modeDict, interact() and the dashboard around it', async () => {
    const calls = [];
    const inner = create('shao-dashboard', { name: 'x', src: '/test/fixtures/remote.shao' });
    inner.modeDict = { interactive: ['size'] };
    const outer = dashboard(['c', [inner, 'is$d=copy&link=x.size']], {
      func: (kwargs) => (calls.push(kwargs), 'ran'),
    });
    const result = outer.interact();
    await mount(outer);
    expect(await result).to.equal('ran');
    await tick();
    expect([calls, inner.modeDict.interactive]).to.deep.equal([
      [{ x: { size: 4 }, copy: 4 }],
      ['size'],
    ]);
  });

  it('does not disturb a number that is being typed', async () => {
    const element = await mount(dashboard('ft$d=a'));
    await retype(element.components.a.target, '2.');
    element.shaoscript = 'ft$d=a\nfs$d=z';
    await tick();
    await type('5');
    await press('Enter');
    expect(element.kwargs.a).to.equal(2.5);
  });

  it('enables a widget that it takes out of a disabled box', async () => {
    const element = await mount(dashboard('c$N=box&disabled=True\n  r\n    fs$d=a'));
    expect(element.components.a.target.disabled).to.equal(true);
    element.shaoscript = 'c$N=other\n  r$N=new\n    fs$d=a';
    await tick();
    expect(element.components.a.target.disabled).to.equal(false);
  });

  it('of hundreds leaves rows in place when another changes, and no hole for hidden ones', async () => {
    const rows = Array.from({ length: 200 }, (_, i) => `is$d=n${i}`);
    const element = await mount(dashboard(rows.join('\n')));
    const { n0, n1, n198 } = element.components;
    const [group, pitch] = [n198.parentNode, n1.offsetTop - n0.offsetTop];
    element.shaoscript = rows.with(199, 'tog').join('\n');
    expect(n198.parentNode).to.equal(group);
    for (let i = 1; i < 198; i++) element.components[`n${i}`].visible = false;
    expect(n198.getBoundingClientRect().top - n0.getBoundingClientRect().top).to.equal(pitch);
  });

  it('says in place why src failed', async () => {
    const element = await mount('<shao-dashboard src="/missing.shao"></shao-dashboard>');
    await until(() => part(element, 'error'));
    const message = 'Could not load /missing.shao: the server answered 404';
    expect([part(element, 'error').textContent, ...takeErrors()]).to.deep.equal([message, message]);
  });

  for (const [way, replace] of Object.entries({
    'src is cleared': (element) => (element.src = ''),
    'the src attribute is removed': (element) => element.removeAttribute('src'),
    'another src is on its way': (element) => (element.src = '/test/fixtures/remote.shao'),
    'a script is given': (element) => (element.shaoscript = 'fs'),
  })) {
    it(`drops the error of a failed src when ${way}`, async () => {
      const element = await mount('<shao-dashboard src="/missing.shao"></shao-dashboard>');
      await until(() => part(element, 'error'));
      expect(takeErrors()).to.have.length(1);
      replace(element);
      await element.updateComplete;
      expect(part(element, 'error')).to.equal(undefined);
    });
  }

  it('drops the tree of an earlier src when a failed one is cleared', async () => {
    const element = await mount(create('shao-dashboard', { src: '/test/fixtures/remote.shao' }));
    await until(() => element.components.size);
    element.src = '/missing.shao';
    await until(() => takeErrors().length);
    expect(element.kwargs).to.deep.equal({ size: 4 });
    element.src = '';
    expect(element.kwargs).to.deep.equal({});
  });

  it('runs func on child tags when src is cleared before it has loaded', async () => {
    const element = create('shao-dashboard', { src: '/missing.shao', func: ({ a }) => a });
    element.append(create('shao-is', { name: 'a', value: 3 }));
    const mounted = mount(element);
    await element.updateComplete;
    element.src = '';
    await mounted;
    await until(() => element.output === 3);
  });

  it('names each component as a part, whatever the name', async () => {
    const element = await mount(dashboard('is$N=title\nis$N=__proto__\nis$N=constructor'));
    expect(Object.getPrototypeOf(element.components)).to.equal(null);
    expect(part(element, 'title')).to.equal(element.components.title);
    expect(Object.keys(element.kwargs)).to.deep.equal(['title', '__proto__', 'constructor']);
  });

  it('gives unnamed value widgets stable names', () => {
    const element = dashboard('fs\n#Heading\nfs$N=fs_1\nfs\ntog');
    expect(element.modeDict.all).to.deep.equal(['fs_2', 'fs_1', 'fs_3', 'tog_1']);
  });

  it('keeps the value and focus of components whose name and kind stay', async () => {
    const element = await mount(dashboard('is$d=a&max=50\nis$d=b\nis$d=c&val=1\n#Old$N=h'));
    const { a } = element.components;
    element.kwargs = { a: 7, b: 8 };
    a.focus();
    await tick();
    element.shaoscript = 'r\n  text$d=b\n  is$d=a&val=2\n  is$d=c&val=5\n  #New$N=h';
    expect(element.kwargs).to.deep.equal({ b: '', a: 7, c: 5 });
    expect([element.components.h.value, a.max]).to.deep.equal(['New', 100]);
    await tick();
    expect(focused()).to.equal(a.target);
    element.reset();
    expect(a.value).to.equal(2);
  });

  it('starts afresh after an empty one', () => {
    const element = dashboard('is$d=a', { kwargs: { a: 5 } });
    element.shaoscript = '';
    element.shaoscript = 'is$d=a';
    expect(element.kwargs).to.deep.equal({ a: 0 });
  });

  it('that is bad keeps the old tree until a good one comes', async () => {
    const element = await mount(dashboard('is$d=a&val=3'));
    element.shaoscript = 'is$d=a&min=low';
    await tick();
    expect(takeErrors()[0]).to.match(/^Line 1, column \d+/);
    expect([element.kwargs, element.components.a.isConnected]).to.deep.equal([{ a: 3 }, true]);
    element.shaoscript = 'is$d=a&val=3';
    await tick();
    expect(part(element, 'error')).to.equal(undefined);
  });

  it('cannot set what a widget does not declare', async () => {
    const { warn } = console;
    const warnings = [];
    console.warn = (message) => warnings.push(message);
    const slider = shaoscript('fs$innerHTML=<b>&onclick=alert(1)');
    console.warn = warn;
    expect([slider.innerHTML, slider.onclick, warnings.length]).to.deep.equal(['', null, 2]);
  });

  it('as real arrays holds elements and dashboards', () => {
    const row = shaoscript('r\n  is$d=x&val=1');
    const outer = dashboard([
      'c',
      [create('shao-tog', { name: 't' }), row, dashboard('is$d=y', { name: 'inner' })],
    ]);
    expect(outer.kwargs).to.deep.equal({ t: false, x: 1, inner: { y: 0 } });
  });

  it('is printed with the values of now', () => {
    const element = dashboard(
      "c$N=box\n  @is$d=Size&max=9\n  tabs$t=A,B\n    dd$o=['a','b']\n    ##Note\n  date$N=day",
    );
    element.kwargs = { size: 4, dd_1: 'b', day: '2024-03-05' };
    const expected =
      "c$N=box\n  @is$d=Size&max=9&val=4\n  tabs$t=A,B&val=0\n    dd$o=['a','b']&val=b\n    ##Note\n  date$N=day&val=2024-03-05";
    expect(parse(String(element))).to.deep.equal(parse(expected));
  });

  it('of hundreds keeps every widget reachable and in line', async () => {
    const element = await mount(
      dashboard(Array.from({ length: 300 }, (_, i) => `is$d=n${i}`).join('\n')),
    );
    const { n0, n299 } = element.components;
    n299.focus();
    expect(focused()).to.equal(n299.target);
    const [first, last] = [n0, n299].map(({ target }) => target.getBoundingClientRect());
    expect([last.left, last.right]).to.deep.equal([first.left, first.right]);
  });
});

describe('child tags', () => {
  const markup =
    '<shao-dashboard><shao-is name="a"></shao-is><div><shao-is name="b"></shao-is></div></shao-dashboard>';

  it('come late, move, are renamed and leave', async () => {
    const element = await mount(markup);
    const { a, b } = element.components;
    element.prepend(create('shao-tog', { description: 'Late one' }));
    expect(element.modeDict.all).to.deep.equal(['late_one', 'a', 'b']);
    element.append(a);
    b.name = 'c';
    expect(element.modeDict.all).to.deep.equal(['late_one', 'c', 'a']);
    b.parentNode.remove();
    a.mode = 'passive';
    expect(element.kwargs).to.deep.equal({ late_one: false });
  });

  it('join through closed shadow roots, in document order', async () => {
    const element = await mount(markup);
    const [host, root] = closed('<shao-is name="deep" mode="interactive"></shao-is>');
    element.firstChild.after(host);
    const heard = [];
    element.observe((change) => heard.push(change));
    root.firstChild.value = 5;
    expect(element.modeDict.all).to.deep.equal(['a', 'deep', 'b']);
    expect(heard).to.deep.equal([{ name: 'deep', value: 5, old: 0 }]);
  });

  it('are heard though the page stops their events', async () => {
    const element = await mount(markup);
    element.modeDict = { interactive: ['a'] };
    element.func = ({ a }) => a;
    element.parentNode.addEventListener('shao-change', (event) => event.stopPropagation(), true);
    await tick();
    element.components.a.value = 5;
    await tick();
    expect(element.output).to.equal(5);
  });

  it('are no longer heard once they have left', async () => {
    const element = await mount(markup);
    element.modeDict = { interactive: ['a'] };
    const { a } = element.components;
    const heard = [];
    element.observe(({ value }) => heard.push(value));
    a.value = 1;
    element.after(a);
    a.value = 2;
    expect(heard).to.deep.equal([1]);
  });

  it('name the dashboard after a lone child that is no widget', async () => {
    const element = await mount(
      '<shao-dashboard><fieldset name="pen"><shao-is></shao-is></fieldset></shao-dashboard>',
    );
    expect(element.name).to.equal('pen');
  });

  it('join a dashboard that is put around their slot later', async () => {
    const host = await mount('<div><shao-is name="early"></shao-is></div>');
    host.attachShadow({ mode: 'open' }).innerHTML =
      '<shao-dashboard><slot></slot></shao-dashboard>';
    expect(host.shadowRoot.firstChild.kwargs).to.deep.equal({ early: 0 });
  });

  it('belong to the nearest dashboard, also after a move', async () => {
    const outer = await mount(
      '<shao-dashboard><shao-is name="a"></shao-is><shao-dashboard name="in"><shao-is name="b"></shao-is></shao-dashboard></shao-dashboard>',
    );
    expect(outer.kwargs).to.deep.equal({ a: 0, in: { b: 0 } });
    outer.lastChild.append(outer.firstChild);
    expect(outer.kwargs).to.deep.equal({ in: { b: 0, a: 0 } });
  });

  it('are read outside a page', async () => {
    const element = await mount(markup);
    element.remove();
    element.firstChild.remove();
    element.append(create('shao-is', { name: 'c' }));
    expect(element.kwargs).to.deep.equal({ b: 0, c: 0 });
  });

  it('come to rest outside a page, in dashboards three deep', async () => {
    const nest = (inside) =>
      `<shao-dashboard name="d"><shao-is name="a"></shao-is>${inside}</shao-dashboard>`;
    const element = await mount(nest(nest(nest(''))));
    element.remove();
    await tick();
    expect(element.kwargs).to.deep.equal({ a: 0, d: { a: 0, d: { a: 0 } } });
    await tick();
  });

  it('with one name are an error until one is renamed', async () => {
    const element = await mount(markup);
    const { b } = element.components;
    b.name = 'a';
    await tick();
    expect(takeErrors()).to.deep.equal(['Two components are named "a". Give one another name.']);
    b.name = 'z';
    await tick();
    expect(part(element, 'error')).to.equal(undefined);
  });
});

describe('kwargs', () => {
  const script = '@is$d=a\nis$d=b\nis$d=c&m=passive\n@btn$d=Go';

  it('holds active and interactive values, and no buttons', () => {
    const element = dashboard(script);
    expect([element.kwargs, element.value, element.output]).to.deep.equal(
      Array(3).fill({ a: 0, b: 0 }),
    );
    expect(element.interactiveKwargs).to.deep.equal({ a: 0 });
    element.modeDict = { interactive: ['c'] };
    expect(element.interactiveKwargs).to.deep.equal({ a: 0, c: 0 });
  });

  it('is set as one change, which observe hears for interactive components only', () => {
    const element = dashboard(script);
    const heard = [];
    element.observe(({ name }) => heard.push([name, element.kwargs]));
    element.value = { a: 1, b: 2 };
    element.components.go.click();
    expect(heard).to.deep.equal([
      ['a', { a: 1, b: 2 }],
      ['go', { a: 1, b: 2 }],
    ]);
  });

  it('names a key that is no component, and sets the rest', async () => {
    const element = await mount(dashboard('is$d=days'));
    element.kwargs = { dayz: 1, days: 2 };
    element.kwargs = 5;
    await tick();
    expect(element.kwargs).to.deep.equal({ days: 2 });
    expect(takeErrors()).to.have.members([
      'No component is named "dayz". Nearest: days.',
      'kwargs: 5 is not an object of values by name',
    ]);
  });
});
