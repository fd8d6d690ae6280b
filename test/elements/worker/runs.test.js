/* global state */
import { expect } from 'chai';
import { bind, dashboard } from '../../../dist/index.js';
import { expose, inWorker } from '../../../dist/worker/index.js';
import { click, create, mount, part, takeErrors, until, warningsOf } from '../support/dom.js';
import { closing, entry, failureOf, moduleUrl, resultsOf, workerOf } from './support.js';

async function running(func, more = '') {
  const board = dashboard(`c\n  @is$N=n\n  output$N=out${more}`, { func });
  const results = resultsOf(board);
  await mount(board);
  return { board, results, ...board.components };
}

const percentOf = (output) => part(output, 'busy')?.getAttribute('aria-valuenow');

const endlessAtOne = ({ n }, { progress }) => {
  while (n === 1) progress(1, 4);
  return { n, id: state.id };
};

describe('runs in a worker', () => {
  it('show a stale result, skip the values between, and end on the newest', async () => {
    const slow = ({ n }, context) => {
      const { signal, changed, progress } = context;
      for (const end = Date.now() + 100; Date.now() < end && !signal.aborted;) progress(0.5);
      return `${n} ${changed}`;
    };
    const { results, n } = await running(workerOf(slow, { interruptAfter: 'never' }));
    for (const value of [1, 2, 3]) {
      n.value = value;
      await Promise.resolve();
    }
    await until(() => results.length === 2);
    expect(results).to.eql(['0 ', '3 n']);
  });

  it('restart the worker for a stale run that goes on', async () => {
    const { results, n, out } = await running(workerOf(endlessAtOne, { interruptAfter: 50 }));
    await until(() => results.length);
    n.value = 1;
    await until(() => percentOf(out) === '25');
    n.value = 2;
    await until(() => results.length === 2);
    expect(results[1].n).to.equal(2);
    expect(results[1].id).not.to.equal(results[0].id);
  });

  it('abort the signal of a function that awaits, and drop its result', async () => {
    const waiting = async ({ n }, { signal, progress }) => {
      progress(0.5);
      if (n === 1) await new Promise((resolve) => signal.addEventListener('abort', resolve));
      return { n, id: state.id };
    };
    const { results, n, out } = await running(workerOf(waiting, { interruptAfter: 'never' }));
    await until(() => results.length);
    n.value = 1;
    await until(() => part(out, 'stop'));
    n.value = 2;
    await until(() => results.length === 2);
    expect(results[1]).to.eql({ n: 2, id: results[0].id });
  });

  it('stop on a click, keep the last result, and run again on the next change', async () => {
    const { results, n, out } = await running(workerOf(endlessAtOne));
    await until(() => results.length);
    n.value = 1;
    await until(() => part(out, 'stop'));
    await click(part(out, 'stop'));
    await until(() => part(out, 'error'));
    expect(takeErrors().join()).to.match(/The run was stopped/);
    expect(out.value).to.equal(results[0]);
    expect(out.shadowRoot.querySelectorAll('[part=stop], [part=busy]')).to.have.length(0);
    n.value = 2;
    await until(() => results.at(-1).n === 2 && !part(out, 'error'));
  });

  it("stop only the button's own dashboard", async () => {
    const waiting = ({ n }) =>
      n && new Promise((resolve) => (new BroadcastChannel('go').onmessage = () => resolve(n)));
    const func = workerOf(waiting, { interruptAfter: 'never' });
    const [a, b] = [await running(func), await running(func)];
    await until(() => a.results.length && b.results.length);
    const go = () => new BroadcastChannel('go').postMessage('');
    a.n.value = 1;
    await until(() => part(a.out, 'stop'));
    b.n.value = 5;
    a.n.value = 2;
    go();
    await until(() => part(b.out, 'stop'));
    await click(part(a.out, 'stop'));
    await until(() => takeErrors().length);
    go();
    await until(() => b.results.at(-1) === 5);
    expect(a.results).to.eql([0, 1]);
  });

  it('leave the focus in the output when Stop goes, and then let it go', async () => {
    const { n, out } = await running(workerOf(endlessAtOne));
    n.value = 1;
    await until(() => part(out, 'stop'));
    part(out, 'stop').focus();
    n.value = 0;
    await until(() => !part(out, 'stop'));
    expect(out.shadowRoot.activeElement).to.equal(out.target);
    await click(n.target);
    expect(out.target.hasAttribute('tabindex')).to.equal(false);
  });

  it('all fail when the function is closed, even in the tick of their call', async () => {
    const run = workerOf(() => 1);
    const calls = [run(), run()].map(failureOf);
    run.close();
    for (const call of calls) expect((await call).message).to.equal('The worker was closed.');
    expect(await run()).to.equal(1);
  });

  it('move a named bar, and the bar of a bound output', async () => {
    const { n, bar } = await running(
      workerOf(endlessAtOne, { progress: 'bar' }),
      '\n  fp$N=bar&max=8',
    );
    const output = await mount(bind(workerOf(endlessAtOne), { n }));
    n.value = 1;
    await until(() => bar.value === 2 && percentOf(output) === '25' && part(output, 'stop'));
    n.value = 0;
    await until(() => output.value?.n === 0 && !part(output, 'busy'));
  });

  it('take turns when they are called directly, and can be interrupted', async () => {
    const run = workerOf(endlessAtOne);
    const kwargs = { n: 0 };
    const first = run(kwargs);
    kwargs.n = 1;
    const [endless, last] = [failureOf(run(kwargs)), run({ n: 2 })];
    expect((await first).n).to.equal(0);
    run.interrupt();
    expect((await endless).message).to.equal('The run was stopped.');
    expect((await last).n).to.equal(2);
  });
});

describe('a worker that a function makes', () => {
  const factoryOf = (source) => () => new Worker(moduleUrl(source), { type: 'module' });
  const exposing = `import { expose } from '${entry}';
    postMessage('its own message');
    await new Promise((resolve) => setTimeout(resolve));
    expose(({ a }) => a * 2);`;

  it('runs what its module exposes, as does its URL', async () => {
    expect(await closing(factoryOf(exposing))({ a: 2 })).to.equal(4);
    expect(await closing(new URL(moduleUrl(exposing)))({ a: 3 })).to.equal(6);
  });

  it('can be stopped if its module exposes nothing', async () => {
    const { out } = await running(closing(factoryOf('')));
    await until(() => part(out, 'stop'));
    await click(part(out, 'stop'));
    await until(() => takeErrors().length);
  });

  it('says why it did not load', async () => {
    const messageOf = async (source) => (await failureOf(closing(source)())).message;
    expect(await messageOf(factoryOf('document.title'))).to.match(/document[^]*has no DOM/);
    expect(await messageOf(() => new Worker('/none.js', { type: 'module' }))).to.match(
      /could not load/,
    );
    expect(await messageOf(() => 5)).to.match(/must return a new Worker/);
  });

  it('leaves the function as it is on a page', () => {
    expect(expose(Math.abs)).to.equal(Math.abs);
  });
});

describe('a worker that fails', () => {
  for (const [name, url, message] of [
    ['is missing', '/none.js', /could not load \/none\.js: [^]*served as JavaScript/],
    ['has no function', moduleUrl('export const a = 1;'), /default export is not a function/],
    ['throws', moduleUrl('throw new Error("no model");'), /could not load blob:.*: no model$/],
    ['names a package', moduleUrl('import "lit";'), /has no import map/],
    ['needs a DOM', moduleUrl('class A extends HTMLElement {}'), /has no DOM/],
  ]) {
    it(`says so when its module ${name}`, async () => {
      expect((await failureOf(closing(url)())).message).to.match(message);
    });
  }

  for (const [how, message] of [
    ['close', /died.*close\(\)/],
    ['throw', /died.*in a timer/],
  ]) {
    it(`says that it died, and starts again: ${how}`, async () => {
      const run = workerOf(({ how }) => {
        if (!how) return 'alive';
        setTimeout(() => {
          if (how === 'throw') throw new Error('in a timer');
          self.close();
        });
        return new Promise(() => {});
      });
      expect((await failureOf(run({ how }))).message).to.match(message);
      expect(await run()).to.equal('alive');
    });
  }

  it('tells the console if it dies between runs', async () => {
    const { error } = console;
    const logged = [];
    console.error = (...parts) => logged.push(parts.join(' '));
    try {
      await workerOf(() => void setTimeout(() => self.close()))();
      await until(() => logged.length);
    } finally {
      console.error = error;
    }
    expect(logged.join()).to.match(/^inWorker: .*died.*close\(\)/);
  });

  it('refuses what names no worker, and warns of what is doubtful', async () => {
    expect(() => inWorker()).to.throw(/not a module's URL/);
    expect(() => inWorker({ terminate() {} })).to.throw(/\(\) => new Worker/);
    expect(() => inWorker('a.js', { interruptAfter: -1 })).to.throw(/interruptAfter: -1/);
    expect(() => expose('fn')).to.throw(/not a function/);
    const warnings = await warningsOf(async () => {
      const run = workerOf((_, { progress }) => progress(1), { progress: 'nope', progres: 1 });
      await run();
      await run();
    });
    expect(warnings).to.have.length(2);
    expect(warnings.join()).to.match(/Did you mean progress.*No progress bar .* "nope"/);
  });
});

describe('a function that blocks the page', () => {
  // The clock is moved, since a busy machine could make any function slow.
  async function hintsFor(milliseconds, use) {
    let now = 0;
    performance.now = () => now;
    try {
      return await warningsOf(() => use(() => void (now += milliseconds)));
    } finally {
      delete performance.now;
    }
  }

  const inDashboard = async (func) => (await running(func)).board.interact();

  it('gets one hint that names inWorker', async () => {
    const hints = await hintsFor(201, inDashboard);
    expect(hints).to.have.length(1);
    expect(hints[0]).to.match(/201 ms.*inWorker/);
    expect(await hintsFor(201, (func) => mount(bind(func, { n: create('shao-is') })))).to.eql(
      hints,
    );
  });

  it('gets none at 200 ms, or for time that it awaits', async () => {
    expect(await hintsFor(200, inDashboard)).to.eql([]);
    const awaiting = (func) => inDashboard(() => Promise.resolve().then(func));
    expect(await hintsFor(900, awaiting)).to.eql([]);
  });
});
