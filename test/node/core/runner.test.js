import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Runner } from '../../../dist/core/runner.js';
import { fail } from './support.js';

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** A runner, with a record of what it showed. */
function runnerOf(job) {
  const shown = { results: [], errors: [], busy: false };
  const runner = new Runner({
    result: (value) => shown.results.push(value),
    error: ({ message }) => shown.errors.push(message),
    busy: (busy) => (shown.busy = busy),
    ...job,
  });
  return { runner, shown };
}

/** A runner whose runs end when the test says so. */
function slowRunner({ takesSignal = true, ...job } = {}) {
  const runs = [];
  const run = (takeSignal) =>
    new Promise((resolve, reject) =>
      runs.push({ resolve, reject, signal: takesSignal ? takeSignal() : undefined }),
    );
  const made = runnerOf({ run, ...job });
  /** Ends the newest run, and lets the next one start. */
  async function end(way, outcome) {
    runs.at(-1)[way](outcome);
    await nextTask();
    await nextTask();
  }
  async function request() {
    made.runner.request();
    await nextTask();
  }
  return { ...made, runs, end, request };
}

test('the requests of one tick give one run, after it', async () => {
  let count = 0;
  const { runner, shown } = runnerOf({ run: () => ++count });
  runner.request();
  runner.request();
  assert.equal(count, 0);
  await nextTask();
  assert.deepEqual(shown, { results: [1], errors: [], busy: false });
});

test('a delay starts again with each request', async (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const { runner, shown } = runnerOf({ run: () => 'ran' });
  const after = async (milliseconds) => {
    t.mock.timers.tick(milliseconds);
    await undefined;
    return shown.results.length;
  };
  runner.request(100);
  assert.equal(await after(99), 0);
  runner.request(100);
  assert.deepEqual([await after(99), await after(1)], [0, 1]);
});

test('requests during a run abort it, drop its result and give one more', async () => {
  const { runs, shown, end, request } = slowRunner();
  for (let i = 0; i < 3; i++) await request();
  assert.deepEqual([runs.length, runs[0].signal.aborted, shown.busy], [1, true, true]);
  await end('resolve', 'partial');
  assert.deepEqual([runs.length, shown.busy], [2, true]);
  await end('resolve', 'whole');
  assert.deepEqual([runs.length, shown], [2, { results: ['whole'], errors: [], busy: false }]);
});

test('a stale result shows if its run never took the signal', async () => {
  const { shown, end, request } = slowRunner({ takesSignal: false });
  await request();
  await request();
  await end('resolve', 'stale');
  await end('resolve', 'fresh');
  assert.deepEqual(shown.results, ['stale', 'fresh']);
});

test('only the error of a run that is not stale shows', async () => {
  const { shown, end, request } = slowRunner();
  await request();
  await request();
  await end('reject', new Error('Aborted'));
  await end('reject', new Error('Broken'));
  assert.deepEqual(shown, { results: [], errors: ['Broken'], busy: false });
});

test('now() starts at once, and resolves to the first result that is up to date', async () => {
  const { runner, runs, end, request } = slowRunner();
  const result = runner.now();
  assert.equal(runs.length, 1);
  await request();
  await end('resolve', 'stale');
  await end('resolve', 'fresh');
  assert.equal(await result, 'fresh');
});

test('now() rejects with the error of its run', async () => {
  const { runner, shown } = runnerOf({ run: fail('Broken') });
  await assert.rejects(runner.now(), /Broken/);
  assert.deepEqual(shown.errors, ['Broken']);
});

test('only the first run waits for what is awaited', async () => {
  let arrive;
  let loading = new Promise((resolve) => (arrive = resolve));
  const { runner, shown } = runnerOf({ run: () => 'ran', awaited: () => loading });
  runner.request();
  await nextTask();
  assert.deepEqual(shown.results, []);
  loading = undefined;
  arrive();
  await nextTask();
  loading = new Promise(() => {});
  await runner.now();
  assert.deepEqual(shown.results, ['ran', 'ran']);
});

test('a request that prepare makes is met by the same run', async () => {
  const { runner, shown } = runnerOf({ run: () => 'ran', prepare: () => runner.request() });
  runner.request();
  await nextTask();
  await nextTask();
  assert.deepEqual(shown.results, ['ran']);
});

test('a run that is no longer wanted is left out, unless now() waits for it', async () => {
  let wanted = true;
  const { runner, runs, shown, end, request } = slowRunner({ isWanted: () => wanted });
  await request();
  await request();
  wanted = false;
  await end('resolve', 'stale');
  assert.deepEqual([runs.length, shown.busy], [1, false]);
  const result = runner.now();
  await end('resolve', 'asked for');
  assert.equal(await result, 'asked for');
});

test('a run that asks for another lets other tasks in between', async () => {
  let count = 0;
  const { runner } = runnerOf({ run: () => ++count < 50 && runner.request() });
  runner.request();
  await nextTask();
  assert.ok(count < 50, `${count} runs came before one task`);
  while (count < 50) await nextTask();
});
