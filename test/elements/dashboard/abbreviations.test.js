import { expect } from 'chai';
import { bind, dashboard, interact, tuple } from '../../../dist/index.js';
import { mount, part, press, warningsOf } from '../support/dom.js';

const widgetFor = (x) => interact(() => {}, { x }).components.x;

describe('interact with settings by name', () => {
  for (const [settings, tag, value, next] of [
    [{ min: 0, max: 1 }, 'shao-fs', 0.5, 0.6],
    [{ min: 0, max: 10, value: 0 }, 'shao-fs', 0, 0.1],
    [{ min: 0, max: 9, step: 2 }, 'shao-is', 4, 6],
    [{ min: 0.5, max: 9, step: 1 }, 'shao-fs', 4.5, 5.5],
    [{ min: 0, max: 1, step: 0.25, value: 1 }, 'shao-fs', 1, 1],
    [{ min: 1e-4, max: 1, log: true, step: 1 }, 'shao-fls', 0.01, 0.1],
    [{ min: 1, max: 1000, log: true }, 'shao-fls', 31.6, 39.8],
    [{ min: 200, max: 300, step: undefined, log: false }, 'shao-fs', 250, 250.1],
  ]) {
    it(`${JSON.stringify(settings)} is a ${tag} at ${value}`, async () => {
      const board = await mount(interact(({ x }) => x, { x: settings }));
      const { x, output } = board.components;
      expect([x.localName, x.value]).to.eql([tag, value]);
      x.focus();
      await press('ArrowRight');
      expect(output.value).to.equal(next);
      board.reset();
      expect(x.value).to.equal(value);
    });
  }

  it('makes a choice of one or of several', () => {
    const one = widgetFor({ options: [1, 2, 4, 8], value: 4 });
    const several = widgetFor({ options: { A: 'a', B: 'b' }, value: ['b'], multiple: true });
    expect([one.localName, one.value]).to.eql(['shao-dd', 4]);
    expect([several.localName, several.value]).to.eql(['shao-sm', ['b']]);
  });

  it('shows a label, and keeps the name', async () => {
    const label = '<b>Max</b> time';
    const board = await mount(
      interact(() => {}, { maxTime: { min: 0, max: 2, label }, kind: { options: [1], label } }),
    );
    expect(board.kwargs).to.eql({ maxTime: 1, kind: 1 });
    for (const name of ['maxTime', 'kind']) {
      expect(part(board.components[name], 'label').textContent).to.equal(label);
    }
  });

  for (const [settings, message] of [
    [{ max: 1 }, 'needs both min and max'],
    [{ min: 2, max: 1 }, 'min (2) is above max (1)'],
    [{ min: 'low', max: 1 }, 'min: "low" is not a number'],
    [{ min: 0, max: Infinity }, 'max: Infinity is not a number'],
    [{ min: 0, max: 1, step: 0 }, 'step: 0 is not above zero'],
    [{ min: 0, max: 1, log: true }, 'min: 0 is not above zero'],
    [{ start: 0, end: 1 }, 'Use { min, max } for a slider'],
  ]) {
    it(`refuses with: ${message}`, () => {
      expect(() => widgetFor(settings))
        .to.throw('argument "x"')
        .with.property('message')
        .contain(message);
    });
  }
});

describe('a likely mistake works as before, and gets one warning with the fix', () => {
  for (const [x, fix, works] of [
    [[0.0, 1.0], '{ min: 0, max: 1 }', { localName: 'shao-is', max: 1, value: 0 }],
    [tuple(-1.0, 0.0), '{ min: -1, max: 0 }', { localName: 'shao-is', value: -1 }],
    [0.0, '{ min: 0, max: 1 }', { localName: 'shao-is', max: 1 }],
    [[1, 2, 4, 8], '{ options: [1, 2, 4, 8] }', { localName: 'shao-is', step: 4, value: 2 }],
    [[10, 20, 30], '{ options: [10, 20, 30] }', { localName: 'shao-is', value: 10 }],
    [{ min: 0, max: 1, value: 5 }, '5 is not between 0 and 1', { value: 1 }],
    [{ options: [1, 2], default: 2 }, 'Did you mean value?', { value: 1 }],
    [{ min: 0, max: 2, setp: 1 }, 'Did you mean step?', { localName: 'shao-fs' }],
    [{ min: 0, max: 2, description: 'X' }, 'Did you mean label?', { description: 'x' }],
    [{ min: 0, max: 2, colour: 1 }, 'It takes min, max, step, value, log, label.', { value: 1 }],
  ]) {
    it(`${JSON.stringify(x)}: ${fix}`, async () => {
      let widget;
      const warnings = await warningsOf(() => (widget = widgetFor(x)));
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain('interact: argument "x"').and.contain(fix);
      expect(widget).to.include(works);
    });
  }

  const func = () => 'ran';
  for (const [name, make, fix, output] of [
    ['a function for the options', () => dashboard('@is$d=a', func), '{ func }', { a: 0 }],
    ['a misspelt option', () => dashboard('@is', { func, debouce: 9 }), 'mean debounce?', 'ran'],
    ['another name', () => dashboard('@is$d=a', { callback: func }), 'mean func?', { a: 0 }],
    ['an option of interact', () => interact(func, { a: 1 }, { manuel: 1 }), 'mean manual?', 'ran'],
    [
      'no interactive input',
      () => dashboard('is$d=a\n@#B', { func }),
      'Put @ before a word',
      'ran',
    ],
  ]) {
    it(name, async () => {
      let board;
      const warnings = await warningsOf(async () => {
        board = await mount(make());
        await board.interact();
      });
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain(fix);
      expect(board.output).to.eql(output);
    });
  }

  it('an option of bind', async () => {
    expect(await warningsOf(() => bind(func, {}, { throttle: 9 }))).to.eql([
      'bind has no option "throttle". Did you mean debounce?',
    ]);
  });

  it('is not given for what is meant', async () => {
    const warnings = await warningsOf(async () => {
      for (const x of [
        [0, 2],
        [0, 1, 1],
        [0, 1, 0.1, 1],
        [0.5, 1.5],
        [0.2, 0.3, 0.1],
        [1, 2, 3, 4, 5],
        1,
      ]) {
        widgetFor(x);
      }
      const late = dashboard('is$d=a', { func });
      late.components.a.mode = 'interactive';
      await mount(
        late,
        dashboard('is$d=a', { func, manual: true }),
        dashboard('is$d=a\n@btn$d=Go', { func, id: 'mine', disabled: true }),
        dashboard('#Only text\nfp', { func }),
        dashboard('is$d=a\noutput'),
        interact(func),
      );
    });
    expect(warnings).to.eql([]);
  });
});
