import { expect } from 'chai';
import { dashboard } from '../../../dist/index.js';
import { create, mount, press, record, tick } from '../support/dom.js';

describe('options that come later', () => {
  for (const tag of ['dd', 'sel', 'radio', 'togs', 'selslider']) {
    it(`give <shao-${tag}> the first, unless a value waits`, async () => {
      const empty = await mount(create(`shao-${tag}`), create(`shao-${tag}`, { value: 'b' }));
      const waiting = empty.nextSibling;
      const changes = record(empty, 'shao-change');
      expect(empty.value).to.equal(null);
      empty.options = waiting.options = ['a', 'b'];
      expect([empty.value, waiting.value, changes.length]).to.deep.equal(['a', 'b', 1]);
    });
  }

  it('run the function with the first', async () => {
    const board = await mount(dashboard('@dd$N=column', { func: ({ column }) => column }));
    board.components.column.options = ['rain', 'flow'];
    await tick();
    expect(board.output).to.equal('rain');
  });
});

describe('of options with one value', () => {
  const options = () => [
    ['Default', 10],
    ['Small', 10],
    ['Large', 20],
  ];

  it('the chosen one stays when a framework writes both back, until a reset', async () => {
    const widget = await mount(create('shao-dd', { options: options() }));
    widget.focus();
    await press('ArrowDown');
    Object.assign(widget, { options: options(), value: 10 });
    await tick();
    expect(widget.target.value).to.equal('Small');
    widget.reset();
    await tick();
    expect(widget.target.value).to.equal('Default');
  });

  it('a selection slider stops at each', async () => {
    const widget = await mount(create('shao-selslider', { options: options() }));
    widget.focus();
    await press('ArrowRight');
    expect(widget.target.ariaValueText).to.equal('Small');
    await press('ArrowRight');
    expect(widget.value).to.equal(20);
  });
});

for (const tag of ['tabs', 'accordion']) {
  describe(`<shao-${tag}>`, () => {
    const twoPages = () => mount(`<shao-${tag}><p>One</p><p>Two</p></shao-${tag}>`);

    it('opens a page that is appended after its index is set', async () => {
      const [pages, third] = [await twoPages(), create('p', { textContent: 'Three' })];
      pages.value = 2;
      pages.append(third);
      await tick();
      expect([pages.value, third.checkVisibility()]).to.deep.equal([2, true]);
    });

    it('gives that index back at once', async () => {
      const pages = await twoPages();
      pages.value = 2;
      pages.append(create('p'));
      expect(pages.value).to.equal(2);
    });

    it('stays on its last page if none comes in that tick', async () => {
      const pages = await twoPages();
      pages.value = 2;
      await tick();
      pages.append(create('p'));
      await tick();
      expect(pages.value).to.equal(1);
    });
  });
}
