// Random changes to a dashboard. After each, all the ways to read a widget must agree.
import { expect } from 'chai';
import fc from 'fast-check';
import { dashboard as scripted } from '../../../dist/index.js';
import { create, mount, part, takeErrors, tick } from '../support/dom.js';

const LETTERS = ['a', 'b', 'c', 'd'];
const clamp = (value, { min, max }) => Math.min(max, Math.max(min, value));
const readouts = (widget) =>
  [...widget.shadowRoot.querySelectorAll('[part=readout]')].map(({ value }) => Number(value));

const number = {
  input: (n) => n,
  expected: (value, widget) => Math.round(clamp(value, widget)),
  fits: (value, widget) => value === clamp(value, widget),
};
const choice = {
  input: (n) => LETTERS[n & 3],
  expected: (value, widget) => (widget.options.includes(value) ? value : widget.value),
  fits: (value, widget) => widget.options.includes(value),
};

// For each tag: how to make a value from a number, what it then holds, and what the user sees.
const KINDS = {
  is: { ...number, shown: (widget) => readouts(widget)[0] },
  fs: { ...number, shown: (widget) => widget.target.valueAsNumber },
  it: { ...number, shown: (widget) => Number(widget.target.value) },
  ir: {
    input: (n) => [n, n + 20],
    expected: (value, widget) => value.map((end) => clamp(end, widget)),
    fits: ([low, high], { min, max }) => min <= low && low <= high && high <= max,
    shown: readouts,
  },
  dd: { ...choice, shown: (widget) => widget.target.value },
  radio: {
    ...choice,
    shown: (widget) => widget.target.querySelector(':checked').parentNode.textContent,
  },
  sm: {
    input: (n) => LETTERS.filter((_, bit) => n & (1 << bit)),
    expected: (value, widget) => (KINDS.sm.fits(value, widget) ? value : widget.value),
    fits: (value, widget) => value.every((item) => widget.options.includes(item)),
    shown: (widget) => [...widget.target.selectedOptions].map(({ text }) => text),
  },
  checkbox: {
    input: (n) => n % 2 === 0,
    expected: (value) => value,
    fits: (value) => typeof value === 'boolean',
    shown: (widget) => widget.target.checked,
    fields: (value) => (value ? ['on'] : []),
  },
};

const TAGS = ['is', 'is', 'fs', 'it', 'ir', 'ir', 'dd', 'radio', 'sm', 'checkbox'];
const kindOf = (widget) => KINDS[widget.localName.slice(5)];
const hasOptions = (tag) => /dd|radio|sm/.test(tag);
const nameAt = (index) => `w${index}`;

const FORMS = {
  'child tags': () => {
    const element = create('shao-dashboard');
    const widgets = TAGS.map((tag, index) =>
      create(`shao-${tag}`, {
        name: nameAt(index),
        mode: 'interactive',
        ...(hasOptions(tag) && { options: LETTERS }),
      }),
    );
    element.append(...widgets);
    return element;
  },
  'a script': () =>
    scripted(
      TAGS.map(
        (tag, index) =>
          `@${tag}$N=${nameAt(index)}${hasOptions(tag) ? `&o=${JSON.stringify(LETTERS)}` : ''}`,
      ).join('\n'),
    ),
};

/** A dashboard, beside a plain record of who is in it, who is linked and what was announced. */
class World {
  links = [];
  saved = [];

  async start(element) {
    this.form = await mount(create('form'));
    this.element = Object.assign(element, { func: (kwargs) => structuredClone(kwargs) });
    this.form.append(element);
    this.widgets = TAGS.map((_, index) => element.components[nameAt(index)]);
    this.present = [...this.widgets];
    this.isScripted = !element.firstChild;
    this.announced = new Map(this.widgets.map((widget) => [widget, widget.value]));
    for (const widget of this.widgets) {
      widget.observe(({ value, old }) => {
        this.fault ||= JSON.stringify(old) !== JSON.stringify(this.announced.get(widget));
        this.announced.set(widget, value);
      });
    }
  }

  isLinked(widget) {
    return this.links.some((link) => link.includes(widget));
  }

  set(widget, other, n) {
    const kind = kindOf(widget);
    const expected = kind.expected(kind.input(n), widget);
    widget.value = kind.input(n);
    if (!this.isLinked(widget)) expect(widget.value).to.deep.equal(expected);
  }

  setSeveral(widget, other, n) {
    const present = [widget, other].filter((each) => this.present.includes(each));
    this.element.kwargs = Object.fromEntries(
      present.map((each, i) => [each.name, kindOf(each).input(n + i)]),
    );
  }

  link(widget, other, n) {
    const fit = kindOf(widget).input === kindOf(other).input && widget !== other;
    if (!fit || ![widget, other].every((each) => this.present.includes(each))) return;
    this.element[n % 3 ? 'link' : 'dlink'](widget, other);
    this.links.push(Object.assign([widget, other], { twoWay: !!(n % 3) }));
  }

  unlink(widget, other, n) {
    const ends = this.links.at(Math.abs(n) % this.links.length);
    if (!ends) return;
    this.element.unlink(...ends);
    this.links = this.links.filter((link) => !ends.every((end) => link.includes(end)));
  }

  move(widget) {
    if (this.isScripted) return void this.element.after(widget);
    this.element.prepend(widget);
    this.present = [widget, ...this.present.filter((each) => each !== widget)];
  }

  remove(widget) {
    if (this.isScripted || this.present.length < 2) return;
    widget.remove();
    this.present = this.present.filter((each) => each !== widget);
    this.links = this.links.filter((link) => !link.includes(widget));
  }

  // Bounds always share 40 to 60, and options 'a', so that linked widgets can agree.
  narrow(widget, other, n) {
    if (widget.options) widget.options = LETTERS.filter((_, bit) => !bit || n & (1 << bit));
    else if ('max' in widget) Object.assign(widget, { max: 60 + (n & 31), min: 40 - (n & 15) });
  }

  save() {
    this.saved.push({ state: JSON.stringify(this.element.state), kwargs: this.element.kwargs });
  }

  load(widget, other, n) {
    const { state, kwargs } = this.saved.at(Math.abs(n) % this.saved.length) ?? {};
    if (!state) return;
    this.element.state = state;
    for (const each of this.present) {
      const value = kwargs[each.name];
      if (value === undefined || this.isLinked(each) || !kindOf(each).fits(value, each)) continue;
      expect(each.value).to.deep.equal(value);
    }
  }

  reset() {
    this.form.reset();
  }

  check() {
    const { element, present } = this;
    const values = Object.fromEntries(present.map(({ name, value }) => [name, value]));
    expect(Object.entries(element.kwargs)).to.deep.equal(Object.entries(values));
    expect(element.output).to.deep.equal(values);
    const data = new FormData(this.form);
    for (const widget of this.widgets) {
      const { name, value } = widget;
      const kind = kindOf(widget);
      const fields = kind.fields?.(value) ?? [value].flat().map(String);
      expect(kind.fits(value, widget), `${name} fits`).to.equal(true);
      expect([kind.shown(widget)].flat(), `${name} shown`).to.have.members([value].flat());
      expect(this.announced.get(widget), `${name} announced`).to.deep.equal(value);
      expect(data.getAll(name), `${name} in form`).to.deep.equal(
        present.includes(widget) ? fields : [],
      );
    }
    for (const [a, b] of this.links.filter(({ twoWay }) => twoWay)) {
      // An option that the other end lacks is refused there, with an error.
      if (!a.options) expect(a.value, `${a.name} linked to ${b.name}`).to.deep.equal(b.value);
    }
    expect([!!this.fault, part(element, 'error')]).to.deep.equal([false, undefined]);
    expect(
      takeErrors().filter(
        (message) =>
          !/among the options|No component is named|does not fit|no longer/.test(message),
      ),
    ).to.deep.equal([]);
  }
}

const ACTIONS = [
  'set',
  'set',
  'setSeveral',
  'link',
  'link',
  'link',
  'unlink',
  'move',
  'remove',
  'narrow',
  'save',
  'load',
  'reset',
];
const index = fc.nat(TAGS.length - 1);
const step = fc.tuple(
  fc.constantFrom(...ACTIONS),
  index,
  index,
  fc.integer({ min: -20, max: 120 }),
);

for (const [form, make] of Object.entries(FORMS)) {
  it(`what is shown, value, kwargs and form data agree through random changes to ${form}`, async function () {
    this.timeout(180_000);
    const property = fc.asyncProperty(
      fc.array(step, { minLength: 1, maxLength: 60, size: 'max' }),
      async (steps) => {
        const world = new World();
        await world.start(make());
        try {
          for (const [action, first, second, n] of steps) {
            world[action](world.widgets[first], world.widgets[second], n);
            await tick();
            world.check();
          }
        } finally {
          world.form.remove();
          takeErrors();
        }
      },
    );
    await fc.assert(property, { seed: 2026, numRuns: 25, includeErrorInReport: true });
  });
}
