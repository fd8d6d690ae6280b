import { expect } from 'chai';
import '../../../dist/index.js';
import {
  create,
  mountLoaded,
  part,
  press,
  record,
  takeErrors,
  tick,
  type,
} from '../support/dom.js';

const days = (...texts) => texts.map((text) => text && new Date(text));

async function picker(name, props) {
  const widget = await mountLoaded(create(`shao-${name}`, { description: 'When', ...props }));
  widget.focus();
  return widget;
}

describe('<shao-date-range>', () => {
  const value = ['2024-03-05', '2024-04-20'];

  it('clamps each end, and leaves an open one open', async () => {
    const widget = await picker('date-range', { value, min: '2024-04-01' });
    expect(widget.value).to.eql(days('2024-04-01', '2024-04-20'));
    widget.value = [null, new Date(2024, 5, 7, 23, 30)];
    expect(widget.value).to.eql(days(null, '2024-06-07'));
    for (const bad of [['2024-05-01'], [...value, null], '2024-05-01', 5]) widget.value = bad;
    expect([widget.value, takeErrors().length]).to.eql([days(null, '2024-06-07'), 4]);
  });

  it('does not move one end for a day that the other only passes through', async () => {
    const widget = await picker('date-range', { value });
    await press('ArrowUp', 'ArrowUp');
    expect(part(widget, 'field').value).to.equal('2024-05-05');
    expect(widget.value).to.eql(days('2024-04-05', '2024-04-20'));
    await press('Escape');
    expect(part(widget, 'field').value).to.equal('2024-04-05');
  });

  it('takes the other end along once the user has finished', async () => {
    const widget = await picker('date-range', { value });
    part(widget, 'field', 1).focus();
    const events = record(widget, 'input', 'change');
    await type('02');
    await press('Enter');
    expect(widget.value).to.eql(days('2024-02-20', '2024-02-20'));
    expect([part(widget, 'field').value, events]).to.eql(['2024-02-20', ['input', 'change']]);
  });

  it('marks only the end that is not whole, and keeps the value', async () => {
    const widget = await picker('date-range', { value });
    await press('Backspace', 'Enter');
    const marks = [0, 1].map((end) => part(widget, 'field', end).ariaInvalid);
    expect([marks, widget.validationMessage]).to.eql([['true', 'false'], 'Enter a whole date']);
    expect(widget.value).to.eql(days(...value));
    widget.reset();
    expect(widget.validity.valid).to.equal(true);
  });
});

describe('<shao-datetime>', () => {
  it('reads text with a zone as that moment, and other text as local time', () => {
    const read = (value) => create('shao-datetime', { value }).value;
    expect(read('2024-03-05T09:00:01.250+05:30')).to.eql(new Date('2024-03-05T03:30:01.250Z'));
    expect(read('2024-03-05 14:30')).to.eql(new Date(2024, 2, 5, 14, 30));
    expect(read('2024-03-05')).to.eql(new Date(2024, 2, 5));
  });

  it('keeps seconds that it does not show, until the user changes the text', async () => {
    const value = new Date(2024, 2, 5, 14, 30, 15, 250);
    const widget = await picker('datetime', { value, continuousUpdate: false });
    await press('ArrowUp', 'ArrowDown', 'Enter');
    expect([widget.value, part(widget, 'field').value]).to.eql([value, '2024-03-05T14:30']);
    widget.step = 1;
    await tick();
    expect(part(widget, 'field').value).to.equal('2024-03-05T14:30:15');
  });

  it('clamps what is typed to its bounds', async () => {
    const max = new Date(2024, 2, 9, 8, 0, 30);
    const widget = await picker('datetime', { value: '2024-03-05T14:30', max });
    await type('07');
    await press('Enter');
    expect([widget.value, widget.max]).to.eql([max, max.toISOString()]);
  });
});

describe('<shao-time>', () => {
  it('has seconds if they are not zero, or if its step needs them', () => {
    const read = (value, props) => create('shao-time', { value, ...props }).value;
    expect(['9:30', '09:30:00', '09:30:07.5'].map((text) => read(text))).to.eql([
      '09:30',
      '09:30',
      '09:30:07',
    ]);
    expect(read('09:30', { step: 1 })).to.equal('09:30:00');
    expect(
      ['08:59:59', '17:00:01'].map((text) => read(text, { min: '9:00', max: '17:00' })),
    ).to.eql(['09:00', '17:00']);
  });

  it('takes a typed time with no complaint on the way', async () => {
    const widget = await picker('time');
    // After a digit that may be the first of two, no browser moves on by itself.
    await press('1', 'ArrowRight');
    expect([widget.value, widget.validity.valid]).to.eql([null, true]);
    await press('5', 'ArrowRight', 'p');
    expect(widget.value).to.equal('13:05');
  });

  it('shows a value from code after the user has typed and left', async () => {
    const widget = await picker('time', { value: '09:30' });
    await type('4');
    widget.blur();
    await tick();
    widget.value = '11:11';
    await tick();
    expect(part(widget, 'field').value).to.equal('11:11');
  });

  it('keeps the seconds under the caret as they pass zero', async () => {
    const widget = await picker('time', { value: '09:30:01' });
    await press('ArrowRight', 'ArrowRight', 'ArrowDown');
    expect(widget.value).to.equal('09:30');
    await press('ArrowDown');
    expect(widget.value).to.equal('09:30:59');
  });
});
