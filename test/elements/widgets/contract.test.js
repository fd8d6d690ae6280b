import { expect } from 'chai';
import { ShaoWidget } from '../../../dist/index.js';
import { allWords } from '../../../dist/shaoscript/words.js';
import {
  click,
  create,
  mount,
  mountLoaded,
  press,
  record,
  takeErrors,
  tick,
} from '../support/dom.js';
import { WIDGETS } from '../support/widgets.js';

it('has a row for every word', () => {
  const tags = Object.keys(WIDGETS).map((name) => `shao-${name}`);
  expect(tags).to.have.members(allWords().map((word) => word.tag));
});

for (const [name, row] of Object.entries(WIDGETS)) {
  const tag = `shao-${name}`;
  const { initial, good, bad, mode = 'active' } = row;
  const make = (props) =>
    create(tag, { description: 'Size', innerHTML: row.inside ?? '', ...row.props, ...props });
  const fields = (form) => new FormData(form).getAll('size');

  async function inForm(widget) {
    const form = create('form', { onsubmit: () => false });
    form.append(create('fieldset'));
    form.firstChild.append(widget);
    await mount(form);
    return form;
  }

  describe(`<${tag}>`, () => {
    // Some views load on first use. lazy-views.test.js covers the time before that.
    before(() => mountLoaded(make()));

    it('has the common properties, and all that its word declares', async () => {
      const widget = await mount(make());
      expect(widget).to.be.instanceOf(ShaoWidget);
      expect(widget).to.include({
        name: 'size',
        mode,
        visible: true,
        disabled: false,
        tooltip: '',
      });
      expect(widget.value).to.deep.equal(initial);
      expect(widget.widget).to.equal(widget);
      expect(widget.target.part.contains('target')).to.equal(true);
      const { properties } = allWords().find((word) => word.tag === tag);
      expect(properties.filter((property) => !(property in widget))).to.deep.equal([]);
    });

    it('writes no attributes on itself', async () => {
      const props = {
        name: 'n',
        mode: 'interactive',
        disabled: true,
        visible: false,
        tooltip: 't',
      };
      const widget = await mount(make({ ...props, value: good, orientation: 'vertical' }));
      expect(widget.getAttributeNames()).to.deep.equal([]);
    });

    it('hides for visible="false"', async () => {
      const widget = await mount(make());
      widget.setAttribute('visible', 'false');
      expect(widget.visible).to.equal(false);
      expect(widget.checkVisibility()).to.equal(false);
      widget.removeAttribute('visible');
      expect(widget.checkVisibility()).to.equal(true);
    });

    it('shows a description and a tooltip as text', async () => {
      const markup = '<img src=x>';
      const widget = await mount(make({ description: markup, tooltip: markup }));
      expect(widget.shadowRoot.querySelector('img')).to.equal(null);
    });

    if (good === undefined) return;

    it('gives its value back at once, attached or not, and shows it', async () => {
      const widget = make({ value: Array.isArray(good) ? Object.freeze([...good]) : good });
      expect(widget.value).to.deep.equal(good);
      await mount(widget);
      await widget.updateComplete;
      if (row.shown) expect(row.shown(widget)).to.equal(row.shows);
    });

    it('tells of a change from code once, and not as user input', async () => {
      const widget = await mount(make());
      const events = record(document.body, 'input', 'change');
      const heard = [];
      widget.parentNode.addEventListener('shao-change', (event) => heard.push(event.detail));
      const stop = widget.observe((change) => heard.push(change));
      widget.value = good;
      widget.value = Array.isArray(good) ? [...good] : good;
      const change = { name: 'size', value: good, old: initial };
      expect(heard).to.deep.equal([change, change]);
      expect(events).to.deep.equal([]);
      stop();
      widget.value = undefined;
      expect(heard).to.have.length(3);
    });

    it('takes blank input from a framework as the default', async () => {
      const widget = await mount(make());
      for (const blank of row.nullable ? [undefined, ''] : [undefined, null, '']) {
        widget.value = good;
        widget.value = blank;
        expect(widget.value).to.deep.equal(initial);
      }
    });

    if (bad !== undefined) {
      it('keeps the last good value and raises one error', async () => {
        const widget = await mount(make({ value: good }));
        widget.value = bad;
        expect(widget.value).to.deep.equal(good);
        await tick();
        expect(widget.value).to.deep.equal(good);
        expect(takeErrors()).to.have.length(1);
      });
    }

    if (row.attribute !== null && row.resets !== false) {
      it('starts at its attribute, and a form reset returns to it', async () => {
        const widget = make();
        widget.setAttribute('value', row.attribute ?? String(good));
        const form = await inForm(widget);
        expect(widget.value).to.deep.equal(good);
        widget.value = initial;
        expect(widget.value).to.deep.equal(initial);
        form.reset();
        expect(widget.value).to.deep.equal(good);
      });
    }

    it(
      row.submits ? 'is in form data at once, unless disabled' : 'is not in form data',
      async () => {
        const widget = make();
        const form = await inForm(widget);
        widget.value = good;
        expect(fields(form)).to.deep.equal(row.submits ?? []);
        widget.disabled = true;
        expect(fields(form)).to.deep.equal([]);
        widget.disabled = false;
        form.firstChild.disabled = true;
        expect(fields(form)).to.deep.equal([]);
        form.firstChild.disabled = false;
        expect(fields(form)).to.deep.equal(row.submits ?? []);
      },
    );

    if (row.act || row.focusable) {
      it('takes focus, unless it or its fieldset is disabled', async () => {
        const widget = make();
        const form = await inForm(widget);
        widget.focus();
        expect(document.activeElement).to.equal(widget);
        widget.blur();
        form.firstChild.disabled = true;
        await tick();
        const enabled = widget.shadowRoot.querySelector(
          ':is(input,select,textarea,button):enabled',
        );
        expect(enabled).to.equal(null);
      });

      it('is reached by Tab', async () => {
        const before = await mount(create('button'), make());
        before.focus();
        await press('Tab');
        expect(document.activeElement).to.equal(before.nextSibling);
      });
    }

    if (row.act) {
      it('fires input and change once for a user action, after the value has changed', async () => {
        const widget = await mount(make({ value: row.from }));
        const events = record(widget.parentNode, 'shao-change', 'input', 'change');
        let seen;
        widget.addEventListener('input', () => (seen = widget.value));
        widget.focus();
        await row.act(widget);
        expect(widget.value).to.deep.equal(row.acted);
        expect(seen).to.deep.equal(row.acted);
        expect(events).to.deep.equal(['shao-change', 'input', 'change']);
      });
    }

    if (row.act && row.submits) {
      it('is named and focused by an outside label', async () => {
        const label = create('label', { htmlFor: 'outer', textContent: 'Outside' });
        await mount(label, make({ id: 'outer', description: '' }));
        const widget = label.nextSibling;
        expect(widget.shadowRoot.querySelector('[aria-label]').ariaLabel).to.contain('Outside');
        await click(label);
        expect(document.activeElement).to.equal(widget);
      });
    }
  });
}
