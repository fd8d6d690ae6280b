// What React, Vue and Svelte do to an element, without the frameworks.
import { expect } from 'chai';
import '../../dist/index.js';
import '../../dist/controls/index.js';
import '../../dist/params/index.js';
import '../../dist/state/state-manager.js';
import '../../dist/template/index.js';
import { create, mount, tick } from './support/dom.js';

const { modules } = await (await fetch('/custom-elements.json')).json();
const tags = modules
  .flatMap(({ declarations }) => declarations)
  .filter(({ tagName }) => tagName && !['shao-kernel', 'shao-python'].includes(tagName));

describe('defaultValue', () => {
  it('is a property that a framework can find', () => {
    expect('defaultValue' in customElements.get('shao-fs').prototype).to.equal(true);
  });

  it('gives the value until one is set, also in a page', async () => {
    const slider = await mount('<shao-is></shao-is>');
    Object.assign(slider, { defaultValue: 500, max: 1000 });
    expect(slider.value).to.equal(500);
    slider.value = 7;
    slider.defaultValue = 9;
    expect(slider.value).to.equal(7);
    slider.reset();
    expect(slider.value).to.equal(9);
  });

  it('is honoured when set before the upgrade', async () => {
    const slider = document.implementation.createHTMLDocument().createElement('shao-is');
    slider.defaultValue = 12;
    await mount(slider);
    expect([slider.value, Object.hasOwn(slider, 'defaultValue')]).to.eql([12, false]);
  });
});

describe('a prop that a framework takes away', () => {
  for (const { tagName, members } of tags) {
    it(`leaves <${tagName}> working, with its defaults`, async () => {
      const element = await mount(create(tagName));
      const settable = members.filter(({ kind, readonly }) => kind === 'field' && !readonly);
      const read = () => settable.filter((one) => one.default).map(({ name }) => element[name]);
      const defaults = read();
      for (const blank of [undefined, null, '']) {
        for (const { name } of settable) element[name] = blank;
        await element.updateComplete;
        await tick();
        expect(read()).to.eql(defaults);
      }
    });
  }
});
