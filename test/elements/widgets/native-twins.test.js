// Each widget gets the same keys as the native control that it stands for, and must end as that does.
import { expect } from 'chai';
import '../../../dist/index.js';
import { mount, part, press, retype, tick } from '../support/dom.js';

const OPTIONS = `options='[["Default",10],["Small",10],["Large",20]]'`;
const optionTags = [
  ['Default', 10],
  ['Small', 10],
  ['Large', 20],
]
  .map(([label, value], i) => `<option value="${value}" ${i ? '' : 'selected'}>${label}</option>`)
  .join('');
const radios = [10, 10, 20]
  .map((value, i) => `<input type="radio" name="a" value="${value}" ${i ? '' : 'checked'}>`)
  .join('');
const input = (attributes) => `<input name="a" ${attributes}>`;
const readout = (widget) => part(widget, 'readout');
const STEPS = ['ArrowUp', 'ArrowRight', 'ArrowUp', 'ArrowDown'];
const DOWN_TWICE = ['ArrowDown', 'ArrowDown'];

/** A tag with its attributes, its twin, and keys that change both. */
// prettier-ignore
const TWINS = [
  { tag: 'text', twin: input(''), keys: ['a', 'b', 'ArrowLeft', 'Backspace'] },
  { tag: 'textarea', twin: '<textarea name="a"></textarea>', keys: ['a', 'Space', 'b'] },
  { tag: 'it', with: 'value="5"', twin: input('type="number" value="5"'), keys: ['ArrowUp', 'ArrowUp', 'ArrowDown'] },
  { tag: 'ft', with: 'value="5" step="0.5" max="6"', twin: input('type="number" value="5" step="0.5" max="6"'), keys: ['ArrowUp', 'ArrowUp', 'ArrowUp'] },
  { tag: 'date', with: 'value="2023-03-31"', twin: input('type="date" value="2023-03-31"'), keys: ['ArrowUp', 'ArrowUp'] },
  { tag: 'is', with: 'value="50"', twin: input('type="range"'), keys: [...STEPS, 'PageUp'] },
  { tag: 'fs', with: 'value="0.5" max="1"', twin: input('type="range" step="0.1" max="1"'), keys: ['End', 'ArrowLeft', 'Home', 'ArrowRight'] },
  { tag: 'selslider', with: 'options="[0,1,2,3]"', twin: input('type="range" max="3" value="0"'), keys: STEPS },
  { tag: 'checkbox', twin: input('type="checkbox"'), keys: ['Space'] },
  { tag: 'radio', with: OPTIONS, twin: radios, keys: DOWN_TWICE },
  { tag: 'togs', with: OPTIONS, twin: radios, keys: ['ArrowRight', 'ArrowRight'] },
  { tag: 'dd', with: OPTIONS, twin: `<select name="a">${optionTags}</select>`, keys: DOWN_TWICE, opensOnEnter: true },
  { tag: 'sel', with: OPTIONS, twin: `<select name="a" size="3">${optionTags}</select>`, keys: DOWN_TWICE },
  { tag: 'sm', with: `${OPTIONS} value="[10]"`, twin: `<select name="a" multiple>${optionTags}</select>`, keys: DOWN_TWICE },
  { tag: 'btn', twin: '<button type="button"></button>' },
];

const cancel = (type) => (form) => form.addEventListener(type, (event) => event.preventDefault());
const stop = (form) => {
  for (const type of ['keydown', 'keypress'])
    form.addEventListener(type, (event) => event.stopPropagation());
};

/** What else is in the form, and what the page does to its events. */
const FORMS = {
  'with a button': { rest: '<button></button>' },
  'with an image button': { rest: '<input type="image" alt="Send">' },
  'with a disabled button': { rest: '<button disabled></button>' },
  'with no button': {},
  'with no button and another field': { rest: '<input>' },
  'that cancels keydown': { rest: '<button></button>', listen: cancel('keydown') },
  'that cancels keypress': { rest: '<button></button>', listen: cancel('keypress') },
  'that stops key events': { rest: '<button></button>', listen: stop },
};

/** Where Firefox differs from Chromium and WebKit, a widget does as those two do. */
function outcomeUnlikeFirefox(tag, form) {
  if (!navigator.userAgent.includes('Firefox')) return undefined;
  const hasButton = /with a button|image button|stops/.test(form);
  if (hasButton && ['is', 'fs', 'selslider', 'sel'].includes(tag)) return / sent (button|input)/;
  const hasField = form.includes('another field');
  return hasField && ['checkbox', 'radio', 'togs', 'date'].includes(tag) ? / unsent/ : undefined;
}

/** Presses keys on a control in a form in a modal dialog, and tells what came of it. */
async function outcome(markup, keys, { rest = '', listen, inner } = {}) {
  const dialog = await mount(`<dialog><form>${markup}${rest}</form></dialog>`);
  const form = dialog.firstChild;
  const submitted = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    submitted.push(event.submitter?.localName ?? 'by itself');
  });
  listen?.(form);
  dialog.showModal();
  (inner?.(form.firstChild) ?? form.firstChild).focus();
  await tick();
  await press(...keys);
  const sent = submitted.length ? `sent ${submitted}` : 'unsent';
  const result = `[${new FormData(form).getAll('a')}] ${sent} ${dialog.open ? 'open' : 'closed'}`;
  dialog.close();
  dialog.remove();
  return result;
}

for (const { tag, with: attributes = '', twin, keys, opensOnEnter } of TWINS) {
  const widget = `<shao-${tag} name="a" ${attributes}></shao-${tag}>`;

  async function compare(pressed, form) {
    const native = await outcome(twin, pressed, form);
    expect(await outcome(widget, pressed, form)).to.equal(native);
    return native;
  }

  describe(`<shao-${tag}> and its native twin`, () => {
    if (keys) {
      it(`agree after ${keys.join(' ')}`, async () => {
        expect(await compare(keys)).not.to.equal(await outcome(twin, []));
      });

      it('agree when the page cancels or stops those keys', async () => {
        await compare(keys, { listen: cancel('keydown') });
        await compare(keys, { listen: stop });
      });
    }

    it('let Escape close a dialog when nothing is being edited', async () => {
      expect(await compare(['Escape'])).to.match(/closed$/);
    });

    for (const [name, form] of opensOnEnter ? [] : Object.entries(FORMS)) {
      it(`agree on Enter in a form ${name}`, async () => {
        const expected = outcomeUnlikeFirefox(tag, name);
        if (expected) expect(await outcome(widget, ['Enter'], form)).to.match(expected);
        else await compare(['Enter'], form);
      });
    }
  });
}

describe('in a modal dialog, Escape during an edit only reverts', () => {
  for (const [markup, keys, value, inner] of [
    ['<shao-text name="a" value="old"></shao-text>', ['x'], 'old'],
    ['<shao-textarea name="a" value="old"></shao-textarea>', ['x'], 'old'],
    ['<shao-it name="a" value="5"></shao-it>', ['7'], 5],
    ['<shao-is name="a" value="5"></shao-is>', ['7'], 5, readout],
    ['<shao-ir name="a"></shao-ir>', ['7'], [25, 75], readout],
    ['<shao-color name="a" value="red"></shao-color>', ['x'], '#ff0000', readout],
    ['<shao-date name="a" value="2023-03-31"></shao-date>', ['ArrowUp'], '2023-03-31'],
  ]) {
    it(`${markup}, and a second Escape closes it`, async () => {
      // Tab needs another field: if focus left the page, Firefox would not give it back.
      const after = (...escapes) =>
        outcome(markup, [...keys, ...escapes], { inner, rest: '<input>' });
      expect(await after('Escape', 'Tab')).to.equal(`[${value}] unsent open`);
      expect(await after('Escape', 'Escape')).to.equal(`[${value}] unsent closed`);
    });
  }
});

it('keys act although the page stops them from reaching any other listener', async () => {
  const listen = (form) => {
    for (const type of ['keydown', 'keypress'])
      form.addEventListener(type, (event) => event.stopImmediatePropagation());
  };
  const after = (tag, ...keys) =>
    outcome(`<shao-${tag} name="a" value="5"></shao-${tag}>`, keys, { listen });
  expect(await after('it', 'ArrowUp', 'Shift', 'Enter', 'Shift')).to.equal(
    '[6] sent by itself open',
  );
  expect(await after('is', 'ArrowUp', 'Shift')).to.equal('[6] unsent open');
});

describe('Enter', () => {
  const text = '<shao-text name="a"></shao-text>';
  const script = (lines) => `<shao-dashboard shaoscript="${lines}"></shao-dashboard>`;

  it('sends what has just been typed, from a field or a readout', async () => {
    const form = await mount(
      '<form><shao-it name="a"></shao-it><shao-is name="a"></shao-is><shao-color name="a"></shao-color><button></button></form>',
    );
    const sent = [];
    form.onsubmit = () => !sent.push(new FormData(form).getAll('a').join());
    const [box, slider, color] = form.children;
    for (const [field, typed] of [
      [box.target, '7'],
      [readout(slider), '8'],
      [readout(color), 'red'],
      [box.target, 'x'],
    ]) {
      await retype(field, typed);
      await press('Enter');
    }
    expect(sent).to.deep.equal(['7,0,#000000', '7,8,#000000', '7,8,#ff0000']);
  });

  it('counts the fields of a script, and no sliders, in a form with no button', async () => {
    const enter = (markup, rest) => outcome(markup, ['x', 'Enter'], { rest });
    expect(await enter(script('text$N=a\nis$N=b'))).to.equal('[x] sent by itself open');
    expect(await enter(script('text$N=a\nit$N=b'))).to.equal('[x] unsent open');
    expect(await enter(text, script('it$N=b'))).to.equal('[x] unsent open');
  });

  it('closes a dialog by its form', async () => {
    const dialog = await mount(`<dialog><form method="dialog">${text}</form></dialog>`);
    dialog.showModal();
    dialog.querySelector('shao-text').focus();
    await press('Enter');
    expect(dialog.open).to.equal(false);
  });
});
