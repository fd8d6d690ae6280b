import { expect } from 'chai';
import { dashboard } from '../../../dist/index.js';
import { create, mount, takeErrors, tick, until } from '../support/dom.js';
import { WIDGETS } from '../support/widgets.js';
import { fixture, fixtureUrl, SCALER, stateOf, weather, WEATHER } from './support.js';

/** Applies a state that has problems, and gives them. They must have been raised as well. */
function problemsOf(element, state) {
  const { problems } = element.applyState(state);
  expect(takeErrors()).to.eql([problems.join('\n')]);
  return problems;
}

describe('the round trip', () => {
  const LEFT_OUT =
    /^(file|btn|fp|ip|graph|valid|(sub)*title|label|html|markdown|output|plot|row|col)$/;

  for (const [word, { props, inside = '', good }] of Object.entries(WIDGETS)) {
    if (word === 'plot') continue;
    it(`keeps the styling of ${word}, and ${LEFT_OUT.test(word) ? 'not ' : ''}its value`, async () => {
      const make = () => {
        const element = create('shao-dashboard');
        element.append(create(`shao-${word}`, { name: 'it', innerHTML: inside, ...props }));
        return element;
      };
      const [first, second] = [make(), make()];
      await mount(first, second);
      const css_traits = { margin: { widget: '3px' }, padding: { target: '5px' } };
      first.applyState(stateOf({ it: { css_traits } }));
      if (good !== undefined) first.components.it.value = good;
      await first.components.it.updateComplete;
      const { it: widget } = second.components;
      const initial = widget.value;
      expect(second.applyState(JSON.stringify(first.state))).to.eql({
        applied: true,
        problems: [],
      });
      await widget.updateComplete;
      expect(widget.value).to.eql(LEFT_OUT.test(word) ? initial : good);
      expect('value' in first.state.components.it).to.equal(!LEFT_OUT.test(word));
      expect(getComputedStyle(widget).marginTop).to.equal('3px');
      expect(getComputedStyle(widget.target).paddingTop).to.equal('5px');
    });
  }

  it('keeps options that JSON cannot hold, even when they have moved', () => {
    const options = [
      { name: 'a' },
      new Date(0),
      ['sine', Math.sin],
      ['big', 1n],
      ['far', Infinity],
    ];
    for (let index = 0; index < options.length; index++) {
      const [first, second] = [dashboard('dd$N=one\nsm$N=many'), dashboard('dd$N=one\nsm$N=many')];
      for (const name of ['one', 'many']) {
        first.components[name].options = options;
        second.components[name].options = options.toReversed();
      }
      const value = options[index][1] ?? options[index];
      first.kwargs = { one: value, many: [value] };
      expect(second.applyState(JSON.stringify(first.state)).problems).to.eql([]);
      expect(second.components.one.value).to.equal(value);
      expect(second.components.many.value[0]).to.equal(value);
    }
  });

  it('keeps empty values over defaults that are not empty', () => {
    const script =
      'txt$N=a&val=x\ndate$N=b&val=2024-01-01\nsm$N=c&o=[1]&val=[1]\ndd$N=d&o=[1,None]';
    const [first, second] = [dashboard(script), dashboard(script)];
    first.kwargs = { a: '', b: null, c: [], d: null };
    second.state = first.state;
    expect(second.kwargs).to.eql({ a: '', b: null, c: [], d: null });
  });

  it('keeps displays that are in kwargs, and never a password', () => {
    const password = create('input', { type: 'password', name: 'secret', value: 'hush' });
    const element = dashboard(['c', ['/fp$N=done&val=4', '/label$N=note&val=Hi', password]]);
    const { done, note, secret } = element.state.components;
    expect([done.value, note.value, secret.value]).to.eql([4, 'Hi', undefined]);
  });

  it('is a copy, with only the traits that are set', () => {
    const element = dashboard('ir$N=band');
    const { state } = element;
    const band = { value: [25, 75], css_traits: {}, widget_attrs: { visible: true } };
    expect(state).to.eql(stateOf({ band }));
    state.components.band.value[0] = 0;
    expect(element.kwargs.band).to.eql([25, 75]);
  });
});

describe('version 1', () => {
  it('is read, and written back the same', async () => {
    const element = await mount(await weather());
    const text = await fixture('version-1.json');
    element.state = text;
    expect(element.kwargs).to.eql({ days: 90, ...WEATHER });
    const { days, variable, more, weather: root } = element.components;
    expect([days.max, days.continuousUpdate, variable.visible, more.value]).to.eql([
      365,
      false,
      false,
      null,
    ]);
    expect(getComputedStyle(root.target).borderTopColor).to.equal('rgb(0, 0, 255)');
    expect(element.state).to.eql(JSON.parse(text));
  });
});

describe('applying a state', () => {
  it('is one change, in which bounds come before values and links do not win', async () => {
    const calls = [];
    const script = '@is$N=a\n@is$N=b&dlink=a\n@is$N=c';
    const element = await mount(dashboard(script, { func: (kwargs) => void calls.push(kwargs) }));
    const seen = [];
    element.observe(() => seen.push(element.kwargs));
    element.state = stateOf({
      a: { value: 5 },
      b: { value: 0 },
      c: { value: 500, widget_attrs: { max: 900 } },
    });
    await tick();
    const end = { a: 5, b: 0, c: 500 };
    expect(seen).to.eql([end, end]);
    expect(calls).to.eql([{ a: 0, b: 0, c: 0 }, end]);
  });

  it('lets one value bring the options for another', () => {
    const element = dashboard("dd$N=city&o=['Paris']\ndd$N=land&o=['France','Peru']");
    element.dlink('land', 'city.options', (land) =>
      land === 'Peru' ? ['Cusco', 'Lima'] : ['Paris'],
    );
    const report = element.applyState(
      stateOf({ city: { value: 'Lima' }, land: { value: 'Peru' } }),
    );
    expect([report.problems, element.kwargs]).to.eql([[], { city: 'Lima', land: 'Peru' }]);
  });

  it('reports what does not fit, and applies the rest', async () => {
    const element = await mount(await weather());
    const problems = problemsOf(
      element,
      stateOf({
        dais: { value: 1 },
        days: { value: 99 },
        variable: { value: 'snow' },
        layers: { value: ['sea', 'lava'] },
        weather: { value: 1 },
        band: 3,
        code: { valeu: 'x', css_traits: { color: { widget: 'red' }, width: { widget: 'wide' } } },
        smooth: { value: true, widget_attrs: { mode: 'loud' } },
        inner: { components: { size: { value: 3 }, gone: {} } },
      }),
    );
    const causes = [
      '"dais". Nearest: days',
      'weather takes no value',
      'band: 3 is not an object',
      '"valeu"',
      '"color" is not a layout trait',
      '"wide" is not a valid width',
      'smooth.mode: "loud"',
      '"inner.gone"',
      'days: 99 no longer fits; the value is 60',
      'variable: "snow"',
      'the value is ["sea"]',
    ];
    expect(problems).to.have.length(causes.length);
    causes.forEach((cause, index) => expect(problems[index]).to.include(cause));
    expect(element.kwargs).to.deep.include({
      days: 60,
      variable: 'rain',
      layers: ['sea'],
      smooth: true,
      inner: { size: 3 },
    });
  });

  it('takes values as a person would write them', async () => {
    const element = await weather();
    const state = stateOf({
      ink: { value: 'red' },
      station: { value: 'Lima' },
      days: { value: '7', css_traits: { flex: { widget: 1 } } },
    });
    expect(element.applyState(state).problems).to.eql([]);
    expect(element.kwargs).to.deep.include({ ink: '#ff0000', station: { id: 2 }, days: 7 });
    expect(element.components.days.style.flexGrow).to.equal('1');
  });

  for (const [what, input, cause] of [
    ['broken text', '{"format": "shaolin-state", ', 'not a JSON or Python literal'],
    ['a newer version', { ...stateOf({ a: { value: 1 } }), version: 2 }, 'version is 2'],
    ['another format', { format: 'vega', a: { value: 1 } }, 'format is "vega"'],
    ['a list', '[1]', 'not a state'],
    ['no components', stateOf([]), 'not an object of components'],
    ['curly quotes', '{“a”: {“value”: 1}}', 'curly'],
    ['endless nesting', `{"a":${'['.repeat(1000)}${']'.repeat(1000)}}`, 'nested past'],
    ['a text pickle', '(dp0\nVa\np1\n(dp2\ns.', 'pickle'],
    ['an old binary pickle', Uint8Array.of(0x7d, 0x71, 0, 0x58, 1, 0), 'pickle'],
    ['a pickle', Uint8Array.of(0x80, 4, 0x95, 0x28, 0, 0).buffer, 'pickle'],
  ]) {
    it(`changes nothing for ${what}, and says why`, async () => {
      const element = await mount(dashboard('is$N=a&val=3'));
      const before = element.state;
      expect(element.applyState(input).applied).to.equal(false);
      expect(takeErrors().join()).to.include(cause);
      expect(element.state).to.eql(before);
    });
  }

  it('reaches only traits and declared properties', async () => {
    const element = await mount(dashboard('is$N=a'));
    const problems = problemsOf(
      element,
      `{"format": "shaolin-state", "version": 1, "components": {
      "__proto__": {"value": 1}, "constructor": {"value": 1},
      "a": {"value": {"toString": 1}, "__proto__": {"polluted": 1},
            "css_traits": {"__proto__": {"widget": "x"}, "width": {"widget": "1px; color: red", "target": {"toString": 1}}},
            "widget_attrs": {"__proto__": {"polluted": 1}, "innerHTML": "<b>", "onclick": "x", "name": "b"}}}}`,
    );
    expect(problems).to.have.length(11);
    const { a } = element.components;
    expect([a.innerHTML, a.style.length, a.value, a.polluted, {}.polluted]).to.eql([
      '',
      0,
      0,
      undefined,
      undefined,
    ]);
  });

  it('saves a component that is named __proto__', () => {
    const [first, second] = [dashboard('is$N=__proto__&val=4'), dashboard('is$N=__proto__')];
    second.state = JSON.stringify(first.state);
    expect(second.components.__proto__.value).to.equal(4);
  });

  it('replaces the parts that it has, back to what the page gave, and leaves the others', async () => {
    const element = await mount(
      '<shao-dashboard><shao-is description="Size" style="margin: 1px"></shao-is></shao-dashboard>',
    );
    const { size } = element.components;
    const css_traits = { margin: { widget: '9px' }, height: { widget: '50px' } };
    element.state = stateOf({ size: { css_traits, widget_attrs: { description: 'Big' } } });
    element.state = stateOf({ size: { value: 2 } });
    expect([size.style.margin, size.description, size.name]).to.eql(['9px', 'Big', 'size']);
    element.state = stateOf({ size: { css_traits: {}, widget_attrs: {} } });
    expect([size.style.cssText, size.description, size.value]).to.eql(['margin: 1px;', 'Size', 2]);
  });

  it('gives widths and offsets an effect, and saves nothing else for them', async () => {
    const element = await mount(dashboard('r\n  fs$N=a\n  fs$N=b'));
    const { a, b } = element.components;
    const { top } = a.getBoundingClientRect();
    const css_traits = { top: { widget: '7px' }, width: { widget: '100px' } };
    element.state = stateOf({
      a: { css_traits },
      b: { css_traits: { width: { target: '90px' } } },
    });
    expect([a.offsetWidth, b.target.offsetWidth]).to.eql([100, 90]);
    expect(a.getBoundingClientRect().top).to.be.closeTo(top + 7, 0.1);
    expect(element.state.components.a.css_traits).to.eql(css_traits);
    element.state = stateOf({ a: { css_traits: { ...css_traits, flex: { widget: '2 1 0%' } } } });
    expect(getComputedStyle(a).flex).to.equal('2 1 0%');
    element.state = stateOf({ a: { css_traits } });
    expect(a.offsetWidth).to.equal(100);
    element.state = stateOf({ a: { css_traits: {} } });
    expect(a.style.cssText).to.equal('');
  });

  it("reads Shaolin's dictionary as Python prints it, without its invalid CSS", async () => {
    const element = await mount(
      dashboard(SCALER, { state: await fixture('shaolin-dictionary.txt') }),
    );
    const { array_scaler, dd_sel } = element.state.components;
    expect(array_scaler.css_traits).to.eql({
      border: { target: '0.1em solid blue' },
      width: { target: '22em' },
    });
    expect(dd_sel.css_traits).to.eql({
      justify_content: { target: 'center' },
      padding: { widget: '0.25%' },
      width: { target: '100%' },
    });
  });

  it('reads a bare dictionary as JSON, whatever its components are named', () => {
    const element = dashboard('is$N=format\nis$N=components');
    const entry = { css_traits: { margin: { widget: '2px', target: '' } } };
    element.state = JSON.stringify({ format: entry, components: entry });
    expect(Object.values(element.components).map(({ style }) => style.margin)).to.eql([
      '2px',
      '2px',
    ]);
  });
});

describe('a starting state', () => {
  it('comes from a URL before the first run', async () => {
    const calls = [];
    const element = await weather({ func: ({ days }) => void calls.push(days) });
    element.setAttribute('state', fixtureUrl('version-1.json'));
    await mount(element);
    await until(() => calls.length);
    await tick();
    expect(calls).to.eql([90]);
  });

  it('waits for a script that is on its way', async () => {
    const src = URL.createObjectURL(new Blob(['is$N=a']));
    const element = await mount(
      create('shao-dashboard', { src, state: stateOf({ a: { value: 4 } }) }),
    );
    await until(() => element.components.a);
    expect(element.kwargs).to.eql({ a: 4 });
  });

  it('that is missing is reported, and the dashboard runs without it', async () => {
    const element = await mount(
      dashboard('is$N=a', { func: () => 'ran', state: fixtureUrl('none.json') }),
    );
    await until(() => element.output);
    expect(takeErrors().join()).to.match(/none\.json.*404/);
  });

  it('gives way to a state that is set while it loads', async () => {
    const element = await mount(await weather());
    element.state = fixtureUrl('version-1.json');
    element.state = stateOf({ days: { value: 3 } });
    await element.interact();
    expect(element.kwargs).to.include({ days: 3, code: '' });
  });
});
