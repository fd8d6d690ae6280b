import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  appendFileSync,
  cpSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { root } from '../../scripts/lib/project.js';
import { usePages } from '../support/page.js';

const { server, open } = await usePages();

/** A copy of the project with nothing built, so that its sources can be edited. */
function copyProject() {
  const folder = mkdtempSync(join(tmpdir(), 'shaolin-start-'));
  const filter = (file) => basename(file) !== 'node_modules';
  for (const path of [
    'src',
    'python/src',
    'demo',
    'scripts',
    'package.json',
    'tsconfig.json',
    'rollup.config.js',
  ]) {
    cpSync(join(root, path), join(folder, path), { recursive: true, filter });
  }
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  return folder;
}

test('npm start builds, serves, rebuilds and reloads', async (t) => {
  const folder = copyProject();
  const taken = new URL(server.origin).port;
  const start = spawn(process.execPath, ['scripts/start.js'], {
    cwd: folder,
    env: { ...process.env, PORT: taken },
  });
  const exited = once(start, 'exit');
  t.after(async () => {
    start.kill();
    await exited;
    rmSync(folder, { recursive: true, maxRetries: 5 });
  });
  let log = '';
  start.stderr.on('data', (text) => (log += text));
  let address;
  for await (const line of createInterface(start.stdout)) {
    if ((address = /http:\S+/.exec(line)?.[0])) break;
  }
  assert.ok(address, log);
  start.stdout.resume();

  const { page, errors } = await open(t);
  page.setDefaultTimeout(120_000);
  /** Does something that loads the page, and waits until it listens for the next reload. */
  async function loading(action) {
    const socket = page.waitForEvent('websocket');
    await action();
    await socket;
    await page.waitForFunction(() => window.__WDS_WEB_SOCKET__?.webSocket.readyState === 1);
  }
  const append = (file, text) => loading(() => appendFileSync(join(folder, file), text));
  const days = page.getByRole('slider', { name: 'Days' });

  await t.test('the root is the playground', async () => {
    await loading(() => page.goto(new URL('/', address).href));
    await days.press('End');
    await page.getByRole('slider', { name: 'Plot of Rain' }).waitFor();
    assert.equal(page.url(), address);
    assert.deepEqual(errors, []);
  });

  await t.test("the playground's sandbox may read Pyodide, and nothing else", async () => {
    const allowed = async (path) =>
      (await fetch(new URL(path, address))).headers.get('access-control-allow-origin');
    assert.equal(await allowed('/dist/playground/pyodide/pyodide-lock.json'), '*');
    assert.equal(await allowed('/package.json'), null);
  });

  await t.test('a change to a demo reloads it, and the draft stays', async () => {
    await append('demo/playground/page.js', "document.title = 'Edited';");
    await page.waitForFunction(() => document.title === 'Edited');
    assert.equal(await days.inputValue(), '60');
  });

  await t.test('a change to the library is built before the reload', async () => {
    await append('src/cdn/module.ts', "document.body.dataset.built = 'again' as string;");
    await page.locator('body[data-built=again]').waitFor();
    assert.deepEqual(errors, []);
  });

  await t.test('a failed build shows its error until it is put right', async () => {
    const editor = 'demo/playground/editor';
    await append(`${editor}/index.js`, "export { added } from './added.js';");
    assert.match(await page.locator('pre').textContent(), /added\.js/);
    await loading(() =>
      writeFileSync(join(folder, editor, 'added.js'), "export const added = 'new text';"),
    );
    await days.waitFor();
    assert.match(readFileSync(join(folder, 'dist/playground/editor.js'), 'utf8'), /new text/);
  });
});

test('a PORT that is no port is refused', () => {
  const env = { ...process.env, PORT: 'eighty' };
  const { status, stderr } = spawnSync(process.execPath, ['scripts/start.js'], { cwd: root, env });
  assert.equal(status, 1);
  assert.match(String(stderr), /PORT is "eighty"/);
});
