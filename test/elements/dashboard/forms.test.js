import { expect } from 'chai';
import '../../../dist/index.js';
import { focused, mount, press, record, retype, tick } from '../support/dom.js';

const scripted = `<shao-dashboard shaoscript="
  is$d=Size&val=3
  is$d=Copy&dlink=size
  ir$d=Band
  text$d=Title&required=True
  checkbox$d=Grid&val=True
  btn$d=Go"></shao-dashboard>`;

const tagged = `<shao-dashboard>
  <shao-is description="Size" value="3"></shao-is>
  <shao-is description="Copy" dlink="size"></shao-is>
  <shao-ir description="Band"></shao-ir>
  <shao-text description="Title" required></shao-text>
  <shao-checkbox description="Grid" value></shao-checkbox>
  <shao-btn description="Go"></shao-btn>
</shao-dashboard>`;

const START = 'size=3&copy=3&band=25&band=75&title=&grid=on';
const query = (form) => String(new URLSearchParams(new FormData(form)));

for (const [kind, markup] of Object.entries({ scripted, tagged })) {
  describe(`a ${kind} dashboard in a form`, () => {
    async function setUp() {
      const form = await mount(`<form><fieldset>${markup}</fieldset><button></button></form>`);
      form.onsubmit = () => false;
      return [form, form.querySelector('shao-dashboard')];
    }

    it('submits its fields, and resets them with links kept true', async () => {
      const [form, dashboard] = await setUp();
      expect(query(form)).to.equal(START);
      dashboard.kwargs = { size: 9, title: 'x', grid: false };
      expect(query(form)).to.equal('size=9&copy=9&band=25&band=75&title=x');
      form.reset();
      expect(query(form)).to.equal(START);
    });

    it('is disabled by a fieldset or by itself', async () => {
      const [form, dashboard] = await setUp();
      for (const element of [form.firstChild, dashboard]) {
        element.disabled = true;
        await tick();
        expect([query(form), dashboard.components.size.target.disabled]).to.deep.equal(['', true]);
        expect(form.checkValidity()).to.equal(true);
        element.disabled = false;
        expect(query(form)).to.equal(START);
      }
    });

    it('blocks the form at a required field, and submits on Enter', async () => {
      const [form, dashboard] = await setUp();
      const submits = record(form, 'submit');
      const { title } = dashboard.components;
      expect(form.reportValidity()).to.equal(false);
      expect(title.validity.valueMissing).to.equal(true);
      expect(focused()).to.equal(title.target);
      await retype(title.target, 'x');
      await press('Enter');
      expect(submits).to.have.length(1);
      title.setCustomValidity('Taken');
      expect([form.checkValidity(), title.validationMessage]).to.deep.equal([false, 'Taken']);
    });
  });
}

it('submits the fields of nested scripts once', async () => {
  const form = await mount(
    '<form><shao-dashboard><shao-dashboard name="a" shaoscript="is$d=x"></shao-dashboard><shao-is></shao-is></shao-dashboard></form>',
  );
  expect([...new FormData(form).keys()]).to.have.members(['x', 'is_1']);
});

for (const tag of ['checkbox', 'sm', 'date', 'file', 'textarea', 'dd']) {
  it(`an empty <shao-${tag} required> is invalid`, async () => {
    const widget = await mount(`<shao-${tag} required></shao-${tag}>`);
    expect(widget.checkValidity()).to.equal(false);
    widget.required = false;
    expect(widget.checkValidity()).to.equal(true);
  });
}
