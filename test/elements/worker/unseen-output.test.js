import { expect } from 'chai';
import { dashboard } from '../../../dist/index.js';
import { click, create, mount, part, press, takeErrors, until } from '../support/dom.js';
import { workerOf } from './support.js';

const STOPPED = ['The run was stopped.'];

const ENDLESS = {
  'with progress': ({ n }, { progress }) => {
    while (n === 1) progress(1, 4);
    return n;
  },
  silent: ({ n }) => {
    while (n === 1);
    return n;
  },
};

function inClosedTab(func) {
  const script = 'tabs$N=pages\n  @is$N=n&val=1\n  output$N=out';
  const board = dashboard(script, { func: workerOf(func) });
  const below = (name) => part(board, 'output') && part(part(board, 'output'), name);
  return { board, below, ...board.components };
}

describe('a run in a worker whose output is out of sight', () => {
  it('shows its progress and Stop below the dashboard, and then its error with the focus', async () => {
    const { board, below } = inClosedTab(ENDLESS['with progress']);
    await mount(board);
    await until(() => below('stop') && below('busy').getAttribute('aria-valuenow') === '25');
    below('stop').focus();
    await press('Enter');
    await until(() => below('error'));
    expect(takeErrors()).to.eql(STOPPED);
    expect(part(board, 'output').shadowRoot.activeElement).to.equal(below('error'));
  });

  it('keeps its place after it ends, until the focus leaves', async () => {
    const { board, below, n, out } = inClosedTab(ENDLESS.silent);
    await mount(board);
    await until(() => below('stop'));
    below('stop').focus();
    n.value = 0;
    await until(() => out.value === 0 && !below('stop'));
    expect(board.shadowRoot.activeElement).to.equal(below('target').getRootNode().host);
    await press('Shift+Tab');
    await until(() => !part(board, 'output'));
  });

  for (const [kind, func] of Object.entries(ENDLESS)) {
    it(`has one Stop in sight as its tab opens and closes: ${kind}`, async () => {
      const { board, below, pages, out } = inClosedTab(func);
      const open = (index) => click(pages.shadowRoot.querySelectorAll('[role=tab]')[index]);
      await mount(board);
      await until(() => below('stop'));
      await open(1);
      await until(() => part(out, 'stop')?.checkVisibility() && !part(board, 'output'));
      await open(0);
      await until(() => below('stop'));
      await click(below('stop'));
      await until(() => below('error'));
      await open(1);
      await until(() => part(out, 'error').checkVisibility() && !part(board, 'output'));
      expect(takeErrors()).to.eql(STOPPED);
    });

    it(`can be stopped if it began while the whole dashboard was hidden: ${kind}`, async () => {
      const { board, below } = inClosedTab(func);
      const cover = await mount(create('div', { hidden: true }));
      cover.append(board);
      await until(() => below('stop'));
      cover.hidden = false;
      await click(below('stop'));
      await until(() => below('error'));
      expect(takeErrors()).to.eql(STOPPED);
    });
  }
});
