import { expect } from 'chai';
import { bind, dashboard, shaoscript } from '../../../dist/index.js';
import { click, mount, part, press, takeErrors, tick, until } from '../support/dom.js';

const SCRIPT = '@is$d=a\n@is$d=b\n@is$d=twin&dlink=b\nis$d=quiet\n@btn$d=Go';

function recorder() {
  const runs = [];
  return [runs, (_, { changed }) => void runs.push(changed)];
}

describe('context.changed', () => {
  it('names what the user changed, with its links, and a button', async () => {
    const [runs, func] = recorder();
    const board = await mount(dashboard(SCRIPT, { func, kwargs: { a: 5 } }));
    const { b, quiet, go } = board.components;
    quiet.value = 1;
    b.focus();
    await press('ArrowRight');
    await click(go.target);
    await board.interact();
    expect(runs).to.eql([[], ['b', 'twin'], ['go'], []]);
  });

  it('gathers the changes of a pause, and of the wait for Run', async () => {
    for (const options of [{ debounce: 50 }, { manual: true }]) {
      const [runs, func] = recorder();
      const board = await mount(dashboard(SCRIPT, { func, ...options }));
      runs.length = 0;
      board.components.go.click();
      await Promise.resolve();
      board.components.a.value = 1;
      board.components.a.value = 2;
      if (options.manual) await click(part(board, 'run'));
      await until(() => runs.length);
      expect(runs).to.eql([['go', 'a']]);
    }
  });

  for (const [outcome, finish, next] of [
    ['shows', () => 'whole', ['a']],
    ['is dropped', (context) => context.signal.aborted, ['b', 'twin', 'a']],
    ['throws', () => Promise.reject(new Error('aborted')), ['b', 'twin', 'a']],
  ]) {
    it(`passes on ${next} after a stale run that ${outcome}`, async () => {
      const runs = [];
      let resume;
      async function func(_, context) {
        if (runs.push(context.changed) !== 2) return;
        await new Promise((resolve) => (resume = resolve));
        return finish(context);
      }
      const { a, b, go } = (await mount(dashboard(SCRIPT, { func }))).components;
      go.click();
      b.value = 1;
      await tick();
      a.value = 1;
      resume();
      await until(() => runs.length === 3);
      expect(runs).to.eql([[], ['go', 'b', 'twin'], next]);
    });
  }

  it('does not repeat the click of a run that failed', async () => {
    const [runs, record] = recorder();
    function func(kwargs, context) {
      record(kwargs, context);
      if (context.changed.includes('go')) throw new Error('No');
    }
    const { a, go } = (await mount(dashboard(SCRIPT, { func }))).components;
    await click(go.target);
    a.value = 1;
    await tick();
    expect([runs, takeErrors()]).to.eql([[[], ['go'], ['a']], ['No']]);
  });

  it('names a nested dashboard for a change or a click inside it', async () => {
    const [runs, func] = recorder();
    const inner = dashboard(SCRIPT, { name: 'inner', mode: 'interactive' });
    await mount(dashboard(['c', [inner]], { func }));
    inner.components.a.value = 1;
    await tick();
    await click(inner.components.go.target);
    expect(runs).to.eql([[], ['inner'], ['inner']]);
  });

  it('names the arguments of bind', async () => {
    const [runs, func] = recorder();
    const [side, button] = [shaoscript('is'), shaoscript('btn')];
    await mount(side, button, bind(func, { side, save: button, power: 2 }));
    side.value = 3;
    await tick();
    await click(button.target);
    expect(runs).to.eql([[], ['side'], ['save']]);
  });
});
