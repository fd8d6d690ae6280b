// Links, `bind` and dashboards read native controls by one rule.
import { expect } from 'chai';
import { bind, dashboard, link, shaoscript } from '../../../dist/index.js';
import { mount, press, retype, tick } from '../support/dom.js';

const OPTIONS = '<option selected>a</option><option>b</option><option selected>c</option>';

async function read(markup) {
  const [bound, member] = (await mount(`<div>${markup}${markup}</div>`)).children;
  const output = bind(({ x }) => [x], { x: bound });
  await tick();
  member.name = 'x';
  return [output.value[0], dashboard(['c', [member]]).kwargs.x];
}

for (const [markup, value] of [
  ['<input value="7">', '7'],
  ['<input type="number" value="7">', 7],
  ['<input type="number">', null],
  ['<input type="range" value="7">', 7],
  ['<input type="checkbox" checked>', true],
  ['<textarea>7</textarea>', '7'],
  [`<select>${OPTIONS}</select>`, 'c'],
  [`<select multiple>${OPTIONS}</select>`, ['a', 'c']],
]) {
  it(`${markup} gives ${JSON.stringify(value)} to bind and to a dashboard`, async () => {
    expect(await read(markup)).to.deep.equal([value, value]);
  });
}

it('a date input and a radio give a dashboard their text', async () => {
  const day = '2024-03-05';
  expect(await read(`<input type="date" value="${day}">`)).to.deep.equal([new Date(day), day]);
  expect(await read('<input type="radio" value="a">')).to.deep.equal([false, 'a']);
});

it('a multi-select in a dashboard takes a state of one option or of several', async () => {
  const select = await mount(`<select name="x" multiple>${OPTIONS}</select>`);
  const element = dashboard(['c', [select]]);
  for (const value of ['b', ['a', 'b']]) {
    const state = { format: 'shaolin-state', version: 1, components: { x: { value } } };
    expect(element.applyState(state).problems).to.deep.equal([]);
    expect(element.kwargs.x).to.deep.equal([value].flat());
  }
});

it('a number field that is emptied in a dashboard leaves a linked slider alone', async () => {
  const input = await mount('<input type="number" name="x">');
  const slider = shaoscript('is$val=50');
  const element = await mount(dashboard(['c', [input]]));
  link(slider, input);
  await retype(input, '7');
  await press('Backspace');
  expect([input.value, element.kwargs.x, slider.value]).to.deep.equal(['', null, 7]);
});
