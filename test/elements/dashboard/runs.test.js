import { expect } from 'chai';
import { bind, dashboard, fixed, interact, parse, shaoscript, tuple } from '../../../dist/index.js';
import {
  click,
  create,
  mount,
  part,
  press,
  record,
  takeErrors,
  tick,
  until,
} from '../support/dom.js';

const SCRIPT = '@is$d=a\n@is$d=b&dlink=a\nis$d=quiet';
const shown = (element) => (element.components.output ?? part(element, 'output')).textContent;

/** A function whose runs end when the test says so. */
function slow() {
  const runs = [];
  const func = (kwargs, { signal }) =>
    new Promise((resolve, reject) => runs.push({ kwargs, signal, resolve, reject }));
  return [func, runs];
}

describe('func', () => {
  it('runs once at the start, and once for the interactive changes of a tick', async () => {
    const calls = [];
    const func = (kwargs, { data }) => (calls.push(kwargs), `${data} ${kwargs.b}`);
    const element = dashboard(SCRIPT, { func, data: 'b is' });
    const outputs = record(element, 'shao-output');
    await mount(element);
    element.components.quiet.value = 1;
    await tick();
    element.components.a.value = 4;
    element.components.a.value = 5;
    await tick();
    expect(calls).to.deep.equal([
      { a: 0, b: 0, quiet: 0 },
      { a: 5, b: 5, quiet: 1 },
    ]);
    expect([element.output, shown(element), outputs.length]).to.deep.equal(['b is 5', 'b is 5', 2]);
  });

  it('runs once at the start with child tags, and shows in the first output', async () => {
    const holder = await mount('<div></div>');
    holder.innerHTML =
      '<shao-dashboard><shao-output></shao-output><shao-is name="a" value="2"></shao-is><shao-output></shao-output></shao-dashboard>';
    const element = holder.firstChild;
    let calls = 0;
    element.func = ({ a }) => (calls++, a * 2);
    await tick();
    expect([calls, element.textContent, element.firstChild.value]).to.deep.equal([1, '4', 4]);
    expect(part(element, 'output')).to.equal(undefined);
  });

  it('has one run in flight, aborts it, and ends on the newest values', async () => {
    const [func, runs] = slow();
    const element = await mount(dashboard(SCRIPT, { func }));
    runs[0].resolve('first');
    await tick();
    for (const value of [1, 2, 3, 4]) {
      element.components.a.value = value;
      await tick();
    }
    expect([runs.length, runs[1].signal.aborted, shown(element)]).to.deep.equal([2, true, 'first']);
    runs[1].resolve('stale');
    await until(() => runs[2]);
    expect([runs[2].kwargs.a, shown(element)]).to.deep.equal([4, 'first']);
    runs[2].resolve('last');
    await tick();
    expect([runs.length, shown(element)]).to.deep.equal([3, 'last']);
  });

  it('shows that it is busy without moving anything', async () => {
    const [func, runs] = slow();
    const element = await mount(dashboard(SCRIPT, { func }));
    runs[0].resolve('first');
    await tick();
    const { height } = element.getBoundingClientRect();
    element.components.a.value = 1;
    const busy = () => part(part(element, 'output'), 'busy');
    await until(() => busy() && getComputedStyle(busy()).opacity === '1');
    expect(element.getBoundingClientRect().height).to.equal(height);
    runs[1].resolve('second');
    await tick();
    expect(busy()).to.equal(undefined);
  });

  it('shows a throw beside the old output until a good run', async () => {
    const func = ({ a }) => {
      if (a === 1) throw new Error('<b>No ones</b>');
      return a;
    };
    const element = await mount(dashboard(SCRIPT, { func }));
    const error = () => part(part(element, 'output'), 'error')?.textContent;
    element.components.a.value = 1;
    await tick();
    expect([error(), shown(element), takeErrors()]).to.deep.equal([
      '<b>No ones</b>',
      '0',
      ['<b>No ones</b>'],
    ]);
    expect((await element.interact().catch((thrown) => thrown)).message).to.equal(takeErrors()[0]);
    element.components.a.value = 2;
    await tick();
    expect([error(), shown(element)]).to.deep.equal([undefined, '2']);
  });

  it('runs once for interact(), which gives the result', async () => {
    let calls = 0;
    const element = dashboard(SCRIPT, { func: async ({ a }) => (calls++, a + 1) });
    element.components.a.value = 6;
    expect(await element.interact()).to.equal(7);
    await tick();
    expect(calls).to.equal(1);
  });

  it('that changes its own input lets the page breathe between runs', async () => {
    let runs = 0;
    const element = dashboard('@it$d=a', {
      func: () => ++runs < 1000 && element.components.a.value++,
    });
    await mount(element);
    element.func = undefined;
    expect(runs).to.be.within(1, 999);
  });

  it('that is missing does not feed kwargs back through a linked output', async () => {
    const element = await mount(dashboard('@output$N=out\ntogs$N=echo&dlink=out'));
    const shown = element.components.out.value;
    await tick();
    await tick();
    expect(element.components.out.value).to.equal(shown);
  });

  it('waits for the Run button when manual', async () => {
    const calls = [];
    const element = await mount(
      dashboard(SCRIPT, { func: ({ a }) => calls.push(a), manual: true }),
    );
    element.components.a.value = 3;
    await tick();
    await click(part(element, 'run'));
    expect([calls, element.modeDict.all]).to.deep.equal([[3], ['a', 'b', 'quiet']]);
  });

  describe('of a manual dashboard does not run unasked', () => {
    const never = () => expect.fail('It ran');

    it('when it is taken away and another is set', async () => {
      const element = await mount(dashboard(SCRIPT, { func: never, manual: true }));
      element.func = undefined;
      let calls = 0;
      element.func = () => ++calls;
      await tick();
      expect([calls, part(element, 'output')]).to.deep.equal([0, undefined]);
      await click(part(element, 'run'));
      expect([calls, await element.interact()]).to.deep.equal([1, 2]);
    });

    it('when it replaces one that is still running', async () => {
      const [func, runs] = slow();
      const element = await mount(dashboard(SCRIPT, { func, manual: true }));
      await click(part(element, 'run'));
      Object.assign(element, { func: undefined }, { func: never });
      runs[0].resolve('stale');
      await until(() => !part(part(element, 'output') ?? element, 'busy'));
      await tick();
      await tick();
      expect([runs[0].signal.aborted, takeErrors()]).to.deep.equal([true, []]);
    });

    it('when the script has an output of its own', async () => {
      await mount(dashboard(`${SCRIPT}\noutput`, { func: never, manual: true }));
      await mount(interact(never, { x: 1 }, { manual: true }));
      expect(takeErrors()).to.deep.equal([]);
    });

    it('when it becomes manual while a change waits', async () => {
      let calls = 0;
      const element = await mount(dashboard(SCRIPT, { func: () => ++calls }));
      element.components.a.value = 1;
      element.manual = true;
      await tick();
      expect(calls).to.equal(1);
    });
  });

  it('waits for a pause with debounce', async () => {
    const calls = [];
    const element = await mount(
      dashboard(SCRIPT, { func: ({ a }) => calls.push(a), debounce: 100 }),
    );
    for (const value of [1, 2, 3]) {
      element.components.a.value = value;
      await element.components.a.updateComplete;
    }
    await until(() => calls.length > 1);
    expect(calls).to.deep.equal([0, 3]);
  });

  it('runs for new data and for a click on an interactive button', async () => {
    const calls = [];
    const element = await mount(
      dashboard('@btn$d=Go\nbtn$d=Other', { func: (_, { data }) => calls.push(data), data: 1 }),
    );
    await click(element.components.go.target);
    await click(element.components.other.target);
    element.data = 2;
    await tick();
    expect(calls).to.deep.equal([1, 1, 2]);
  });

  it('may return widgets, which do not join the dashboard', async () => {
    const element = await mount(dashboard('is$d=a', { func: () => shaoscript('is$d=a') }));
    expect(element.modeDict.all).to.deep.equal(['a']);
  });

  it('is not needed for an output to show kwargs', async () => {
    const element = await mount(dashboard('is$d=a\noutput$N=output'));
    element.components.a.value = 3;
    await tick();
    expect(element.components.output.value).to.deep.equal({ a: 3 });
  });
});

describe('interact', () => {
  it('gives each abbreviation the fitting widget', async () => {
    const day = new Date('2024-03-05');
    const element = interact((kwargs) => kwargs, {
      n: 5,
      x: 0.5,
      on: true,
      title: 'fs',
      day,
      span: [1, 60],
      full: [0, 1, 0.1, 0.3],
      pair: tuple(0, 10),
      city: ['Lima', 'Oslo'],
      size: { options: [1, 2, 4], value: 2 },
      data: fixed([1, 2]),
      own: shaoscript('color$val=red'),
    });
    const tags = Object.values(element.components).map(({ localName }) => localName.slice(5));
    expect(tags.join(' ')).to.equal('is fs checkbox text date is fs is dd dd color output');
    expect(await element.interact()).to.deep.equal({
      n: 5,
      x: 0.5,
      on: true,
      title: 'fs',
      day,
      span: 30,
      full: 0.3,
      pair: 5,
      city: 'Lima',
      size: 2,
      data: [1, 2],
      own: '#ff0000',
    });
  });

  it('keeps its parts live anywhere in the page, and prints its tree', async () => {
    const element = interact(({ n }) => n * 2, { n: [0, 10] });
    const { n, output } = element.components;
    const other = await mount(create('shao-dashboard'), output);
    other.append(n);
    n.focus();
    await press('ArrowUp');
    expect([output.textContent, other.kwargs]).to.deep.equal(['12', {}]);
    expect(parse(String(element))).to.deep.equal(
      parse('c\n  @is$d=n&min=0&max=10&val=6\n  output$N=output'),
    );
  });

  it('takes a native input', async () => {
    const input = create('input', { type: 'number', value: '3' });
    const element = await mount(interact(({ n }) => n + 1, { n: input }));
    input.focus();
    await press('ArrowUp');
    expect(shown(element)).to.equal('5');
  });

  it('names an argument that fits no widget', () => {
    expect(() => interact(() => {}, { odd: null })).to.throw(/argument "odd": null fits no widget/);
    expect(() => interact(() => {}, { back: [9, 1] })).to.throw(/argument "back"/);
  });
});

describe('bind', () => {
  it('follows widgets, native inputs and dashboards, with one run a tick', async () => {
    const [slider, input, inner] = [
      shaoscript('is$val=2'),
      create('input', { type: 'checkbox' }),
      dashboard('is$d=k'),
    ];
    const calls = [];
    const output = bind((kwargs) => calls.push(kwargs), {
      slider,
      input,
      inner,
      top: [slider, 'max'],
      plain: [1, 2],
    });
    await mount(output, input);
    slider.value = 3;
    inner.components.k.value = 4;
    await tick();
    await click(input);
    expect(calls).to.have.length(3);
    expect(calls[2]).to.deep.equal({
      slider: 3,
      input: true,
      inner: { k: 4 },
      top: 100,
      plain: [1, 2],
    });
    expect(output.textContent).to.equal('3');
  });

  it('keeps the run rules', async () => {
    const [func, runs] = slow();
    const slider = shaoscript('is');
    const output = await mount(bind(func, { slider }));
    for (const value of [1, 2]) {
      slider.value = value;
      await tick();
    }
    runs[0].reject(runs[0].signal.reason);
    await until(() => runs[1]);
    runs[1].resolve(runs[1].kwargs.slider);
    await tick();
    expect([runs.length, output.textContent, output.error]).to.deep.equal([2, '2', '']);
  });
});
