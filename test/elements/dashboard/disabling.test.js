import '@shoelace-style/shoelace/dist/components/range/range.js';
import '@shoelace-style/shoelace/dist/components/rating/rating.js';
import { expect } from 'chai';
import { dashboard, defineWord, shaoscript } from '../../../dist/index.js';
import { create, mount, tick } from '../support/dom.js';

defineWord('slr', 'sl-range');

const inDisabledBox = (content) =>
  `<shao-dashboard><shao-row name="box" disabled><p>${content}</p></shao-row></shao-dashboard>`;

describe('a disabled box', () => {
  for (const box of ['row', 'col', 'tabs', 'accordion']) {
    it(`disables a defineWord element in a script's ${box}, until it is enabled`, async () => {
      const element = await mount(dashboard(`${box}$N=box&disabled=True\n  slr$N=a`));
      const { a } = element.components;
      expect(a.disabled).to.equal(true);
      element.components.box.disabled = false;
      expect(a.disabled).to.equal(false);
      element.components.box.disabled = true;
      expect(a.disabled).to.equal(true);
    });
  }

  it('disables one in a script with no dashboard', () => {
    expect(shaoscript('r$disabled=True\n  slr').firstChild.disabled).to.equal(true);
  });

  it('disables one that is a child tag, comes late, or is made a word late', async () => {
    const element = await mount(inDisabledBox('<sl-range></sl-range><sl-rating></sl-rating>'));
    const holder = element.querySelector('p');
    holder.append(create('sl-range'));
    defineWord('rating', 'sl-rating');
    await tick();
    expect([...holder.children].map(({ disabled }) => disabled)).to.deep.equal([true, true, true]);
  });

  it('enables one that leaves it, but not one that was disabled by itself', async () => {
    const element = await mount(
      inDisabledBox('<sl-range name="a"></sl-range><sl-range name="b" disabled></sl-range>'),
    );
    const { a, b } = element.components;
    element.append(a, b);
    await tick();
    expect([a.disabled, b.disabled]).to.deep.equal([false, true]);
  });

  for (const own of [true, false]) {
    it(`keeps one disabled, and then leaves it as code has set it meanwhile: ${own}`, () => {
      const { box, a } = dashboard('r$N=box\n  slr$N=a').components;
      a.disabled = !own;
      box.disabled = true;
      a.disabled = own;
      expect(a.disabled).to.equal(true);
      box.disabled = false;
      expect(a.disabled).to.equal(own);
    });
  }

  it('disables one whose tag is defined after the script is built', async () => {
    defineWord('late', 'test-late');
    const element = await mount(dashboard('r$disabled=True\n  late$N=a'));
    const assigned = [];
    customElements.define(
      'test-late',
      class extends HTMLElement {
        value = 1;
        set disabled(disabled) {
          assigned.push(disabled);
        }
      },
    );
    await tick();
    expect([assigned, element.kwargs]).to.deep.equal([[true], { a: 1 }]);
  });

  it('disables a native input that a script holds, and keeps it out of the form', async () => {
    const input = create('input', { name: 'a', value: 'x' });
    const form = await mount(create('form'));
    form.append(dashboard(['r$disabled=True', [input]]));
    await tick();
    expect([input.disabled, [...new FormData(form)]]).to.deep.equal([true, []]);
  });

  it('disables a widget that is upgraded after the box', async () => {
    const box = await mount('<shao-row disabled><shao-is></shao-is></shao-row>');
    expect(box.firstChild.target.disabled).to.equal(true);
  });
});
