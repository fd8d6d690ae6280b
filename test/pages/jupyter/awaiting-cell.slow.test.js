// ipykernel 7.4 and later take a call while a notebook's cell awaits, with no busy or idle status.
/* global k */
import assert from 'node:assert/strict';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { functions, script, withJupyter } from './support.js';

const files = { 'functions.py': functions };

const awaitingCell = script(`
    open('cell.started', 'w').close()
    while not os.path.exists('cell.may-end'):
        await asyncio.sleep(0.02)
`);

await withJupyter({ files }, ({ open, folder, started }) => {
  test('a kernel that a notebook shares', async (t) => {
    const { page, call, failure, ownIds, errors } = await open(
      t,
      '<shao-kernel path="functions.py"></shao-kernel>',
    );
    await call('echo', { value: 0 });
    const [kernelId] = await ownIds();

    /** A second page stands for the notebook. Gives a function that lets the cell end, and tells its error. */
    async function runCell(t) {
      rmSync(join(folder, 'cell.may-end'), { force: true });
      const notebook = await open(t, `<shao-kernel>${awaitingCell}</shao-kernel>`, { kernelId });
      await started('cell');
      return async () => {
        writeFileSync(join(folder, 'cell.may-end'), '');
        await notebook.waitFor(() => k.status !== 'connecting');
        return notebook.page.evaluate(() => k.error);
      };
    }

    await t.test('answers a call, with all that it showed', async (t) => {
      const endCell = await runCell(t);
      assert.equal(await call('later', { seconds: 0 }), 'awaited');
      const shown = await page.evaluate(async () => {
        const [printed, value] = await k.func('divide')({ by: 2 });
        const [figure] = await k.func('figure')({ how: 'left open' });
        return [printed.textContent, value, figure.localName];
      });
      assert.deepEqual(shown, ['dividing', 3, 'img']);
      assert.equal(await endCell(), '');
    });

    await t.test('Stop interrupts the call, and neither the cell nor the next', async (t) => {
      const endCell = await runCell(t);
      const message = failure('slow', { n: 1 });
      await started('slow');
      await page.getByRole('button', { name: 'Stop' }).click();
      assert.equal(await message, 'slow() was interrupted.');
      assert.equal(await endCell(), '');
      const endNextCell = await runCell(t);
      await page.evaluate(() => k.interrupt());
      assert.equal(await call('echo', { value: 1 }), 1);
      assert.equal(await endNextCell(), '');
    });

    await t.test("an answer that the server's limit on messages drops is asked for", async (t) => {
      const endCell = await runCell(t);
      const result = page.evaluate(async () => {
        const [printed, value] = await k.func('evaluate')({
          source: "[chatter(), open('chatter.started', 'w').close()][0]",
        });
        return [printed.textContent, value];
      });
      await started('chatter');
      assert.equal(await endCell(), '');
      const [text, value] = await result;
      assert.match(text, /IOPub message rate exceeded/);
      assert.equal(value, 'heard');
      assert.deepEqual(errors, []);
    });
  });
});
