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
