import { expect } from 'chai';
import { shaoscript } from '../../../dist/index.js';
import { mount, part, press, record, retype, tick, type } from '../support/dom.js';

const widgetFrom = (script) => mount(shaoscript(script));
const problem = (widget) => widget.shadowRoot.querySelector('[role=alert]')?.textContent;

describe('a number field', () => {
  for (const [typed, value] of [
    [' 12 ', 12],
    ['+3', 3],
    ['−4', -4],
    ['1e-3', 0.001],
    ['2,5', 2.5],
    ['1 000', 1000],
  ]) {
    it(`reads "${typed}" on Enter`, async () => {
      const widget = await widgetFrom('ft$val=7');
      await retype(widget.target, typed);
      expect(widget.value).to.equal(7);
      await press('Enter');
      expect([widget.value, widget.target.value]).to.deep.equal([value, String(value)]);
    });
  }

  for (const script of ['ft$val=7', 'is$val=7']) {
    const fieldOf = (widget) => part(widget, 'readout') ?? widget.target;

    it(`${script} marks ambiguous text with the reason, until Escape`, async () => {
      const widget = await widgetFrom(script);
      const field = fieldOf(widget);
      await retype(field, '1,234');
      await press('Enter');
      expect(problem(widget)).to.equal('"1,234" is ambiguous: write 1234 or 1.234');
      expect([widget.value, field.value, field.ariaInvalid]).to.deep.equal([7, '1,234', 'true']);
      expect(widget.validity.badInput).to.equal(true);
      await press('Escape');
      expect([field.value, problem(widget), widget.validity.valid]).to.deep.equal([
        '7',
        undefined,
        true,
      ]);
    });

    it(`${script} keeps text that is no number until code sets a value`, async () => {
      const widget = await widgetFrom(script);
      await retype(fieldOf(widget), 'abc');
      widget.blur();
      await tick();
      expect(problem(widget)).to.equal('"abc" is not a number');
      widget.value = 9;
      await tick();
      expect([fieldOf(widget).value, problem(widget)]).to.deep.equal(['9', undefined]);
    });

    it(`${script} leaves the text and caret alone when code sets a value mid-typing`, async () => {
      const widget = await widgetFrom(script);
      await retype(fieldOf(widget), '13');
      await press('ArrowLeft');
      widget.value = 50;
      await tick();
      await type('0');
      expect(fieldOf(widget).value).to.equal('103');
    });
  }

  it('steps from its own value without dust', async () => {
    const widget = await widgetFrom('ft$val=0.15');
    widget.focus();
    await press('ArrowUp', 'ArrowUp', 'ArrowUp');
    expect(widget.value).to.equal(0.45);
  });

  it('follows each key with continuous_update, and Escape undoes that', async () => {
    const widget = await widgetFrom('ft$val=7&cu=True');
    await retype(widget.target, '1.50');
    expect([widget.value, widget.target.value]).to.deep.equal([1.5, '1.50']);
    await press('Escape');
    expect([widget.value, widget.target.value]).to.deep.equal([7, '7']);
  });
});

describe('a text field', () => {
  it('keeps the caret when code rewrites what is typed', async () => {
    const widget = await widgetFrom('text$val=AD');
    widget.observe(({ value }) => (widget.value = value.toUpperCase()));
    widget.focus();
    await press('End', 'ArrowLeft');
    await type('bc');
    expect(widget.target.value).to.equal('ABCD');
  });

  it('reverts on Escape, with no change event', async () => {
    const widget = await widgetFrom('text$val=old');
    const changes = record(widget, 'change');
    await retype(widget.target, 'new');
    expect(widget.value).to.equal('new');
    await press('Escape', 'Tab');
    expect([widget.value, widget.target.value, changes]).to.deep.equal(['old', 'old', []]);
  });

  it('waits for Enter with continuous_update off', async () => {
    const widget = await widgetFrom('text$cu=False');
    await retype(widget.target, 'new');
    widget.value = 'from code';
    await tick();
    expect(widget.target.value).to.equal('new');
    await press('Enter');
    expect(widget.value).to.equal('new');
  });

  it('takes Enter as a new line when it has several', async () => {
    const widget = await widgetFrom('textarea');
    await retype(widget.target, 'a');
    await press('Enter', 'b');
    expect(widget.value).to.equal('a\nb');
  });
});

it('a date field lets a year be typed past its bounds', async () => {
  const widget = await widgetFrom('date$min=2000-01-01&val=2010-05-05');
  const values = [];
  widget.observe(({ value }) => values.push(value.getUTCFullYear()));
  widget.focus();
  await press('Tab', 'Tab');
  await type('2024');
  expect(values).to.deep.equal([2024]);
});

describe('a date field', () => {
  const day = (widget) => widget.value.toISOString().slice(0, 10);

  it('waits for Enter with continuous_update off', async () => {
    const widget = await widgetFrom('date$val=2023-03-15&cu=False');
    const events = record(widget, 'input', 'change');
    widget.focus();
    await press('ArrowUp', 'ArrowUp');
    expect([day(widget), widget.target.value, events]).to.deep.equal([
      '2023-03-15',
      '2023-05-15',
      [],
    ]);
    await press('Enter');
    expect([day(widget), events]).to.deep.equal(['2023-05-15', ['input', 'change']]);
  });

  it('shows a value from code after a step, but not between two digits', async () => {
    const widget = await widgetFrom('date$val=2023-03-15');
    widget.focus();
    await press('ArrowUp');
    widget.value = '2020-06-15';
    await tick();
    expect(widget.target.value).to.equal('2020-06-15');
    await type('1');
    widget.value = '2021-07-07';
    await type('2');
    expect(day(widget)).to.equal('2020-12-15');
  });
});

it('a date that is typed is committed once, and a later value from code stays', async () => {
  const widget = await widgetFrom('date$val=2023-03-15');
  const changes = record(widget, 'change');
  widget.addEventListener('change', () => (widget.value = '2020-01-01'));
  widget.focus();
  await type('4');
  widget.blur();
  await tick();
  expect([widget.target.value, changes]).to.deep.equal(['2020-01-01', ['change']]);
});

describe('a colour field', () => {
  for (const [typed, value] of [
    ['3fa7c2', '#3fa7c2'],
    [' F80 ', '#ff8800'],
    ['tan', '#d2b48c'],
  ]) {
    it(`reads "${typed}"`, async () => {
      const widget = await widgetFrom('color');
      await retype(part(widget, 'readout'), typed);
      await press('Enter');
      expect(widget.value).to.equal(value);
    });
  }

  it('keeps its selection while code sets colours', async () => {
    const widget = await widgetFrom('color');
    await retype(part(widget, 'readout'), '');
    widget.value = '#310000';
    await tick();
    await type('#00ff00');
    await press('Enter');
    expect(widget.value).to.equal('#00ff00');
  });
});

it('a colour field marks text that is no colour', async () => {
  const widget = await widgetFrom('color$val=red');
  await retype(part(widget, 'readout'), 'reddish');
  await press('Enter');
  expect([widget.value, problem(widget)]).to.deep.equal([
    '#ff0000',
    '"reddish" is not an opaque colour',
  ]);
});
