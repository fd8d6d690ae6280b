import { expect } from 'chai';
import { dashboard } from '../../../dist/index.js';
import { click, COMPACT, mount, part, press, record, tick } from '../support/dom.js';

const FOLDER = '<shao-folder description="Light"><shao-fs description="A"></shao-fs></shao-folder>';
const isShown = (folder) => [
  folder.firstChild.checkVisibility(),
  part(folder, 'header').ariaExpanded,
];

describe('<shao-folder>', () => {
  it('closes on a click, and Tab then skips its children', async () => {
    const folder = await mount(`${FOLDER}<button></button>`);
    expect(isShown(folder)).to.deep.equal([true, 'true']);
    await click(part(folder, 'header'));
    expect([folder.value, ...isShown(folder)]).to.deep.equal([false, false, 'false']);
    folder.focus();
    await press('Tab');
    expect(document.activeElement.localName).to.equal('button');
  });

  it('shows its children while peeking, with no change of value, until it is clicked', async () => {
    const folder = await mount(FOLDER.replace('>', ' value="false">'));
    const events = record(folder, 'shao-change');
    folder.peeking = true;
    await tick();
    expect([folder.value, ...isShown(folder)]).to.deep.equal([false, true, 'true']);
    await click(part(folder, 'header'));
    expect([folder.value, ...isShown(folder), events]).to.deep.equal([false, false, 'false', []]);
  });

  it('disables its children', async () => {
    const folder = await mount(FOLDER.replace('>', ' disabled>'));
    expect(folder.firstChild.inactive).to.equal(true);
  });

  it('has a header of one row, however long its description', async () => {
    const { firstChild: folder } = await mount(`<div style="${COMPACT}">${FOLDER}</div>`);
    Object.assign(folder, { description: 'Long '.repeat(20), value: false });
    await tick();
    expect([folder.offsetHeight, folder.scrollWidth]).to.deep.equal([24, 165]);
  });

  it('indents the labels of its children, and lines their controls up with those outside', async () => {
    const board = await mount(dashboard('fs$d=a\nfolder_box\n  fs$d=b\n  folder_box\n    fs$d=c'));
    const { a, b, c } = board.components;
    const left = (element) => Math.round(element.getBoundingClientRect().left);
    expect([b, c].map((slider) => left(slider) - left(a))).to.deep.equal([12, 24]);
    expect([b, c].map((slider) => left(slider.target) - left(a.target))).to.deep.equal([0, 0]);
  });
});
