/* global k, d */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { usePages } from '../../support/page.js';
import { startServer } from '../../support/server.js';
import { startHub } from './hub.js';
import { kernelPages, manualExample, script } from './support.js';

const pages = await usePages();
const { origin } = pages.server;

const board = `<shao-dashboard id="d" shaoscript="@(0,9,1,3)$N=n"></shao-dashboard>
  <shao-kernel id="k" for="d" call="who">${script(`
    import os
    who = lambda n: f'{os.environ["JUPYTERHUB_USER"]} {n}'
  `)}</shao-kernel>`;
const openAs = (t, { url, token }, server) =>
  kernelPages(pages, { url, token })(t, board, {}, server);

test('a Hub that is set up as the manual says', async (t) => {
  const config = manualExample('python', 'c.Spawner').replace('https://dash.example.org', origin);
  const hub = await startHub(t, config);
  const [ada, bob] = [await hub.addUser('ada'), await hub.addUser('bob')];
  const { page, waitFor } = await openAs(t, ada);
  const stopped = `The server at ${ada.url} is not running. Start it from JupyterHub's home page.`;

  await t.test('a stopped server is named, and the dashboard runs once it starts', async () => {
    assert.equal(await waitFor(() => k.error), stopped);
    await Promise.all([ada.start(), bob.start()]);
    await waitFor(() => d.output === 'ada 3');
  });

  await t.test('each reader has a kernel in their own server, and in no other', async (t) => {
    const own = await openAs(t, bob);
    await own.waitFor(() => d.output === 'bob 3');
    const mixedUp = await openAs(t, { url: ada.url, token: bob.token });
    assert.match(await mixedUp.failure('who'), /refused the token/);
  });

  await t.test("the Hub's own address is told from a server's", async (t) => {
    const { failure } = await openAs(t, { ...ada, url: new URL(ada.url).origin });
    assert.match(await failure('who'), /on JupyterHub that ends in \/user\/NAME\//);
  });

  await t.test('a page of another origin is told so', async (t) => {
    const other = await startServer();
    t.after(other.close);
    const { failure } = await openAs(t, ada, other);
    assert.ok((await failure('who')).includes(`--ServerApp.allow_origin=${other.origin}`));
  });

  await t.test('a server that is stopped and started again is found again', async () => {
    await ada.stop();
    await waitFor((stopped) => k.error === stopped, stopped);
    await page.getByRole('slider').press('ArrowRight');
    await ada.start();
    await waitFor(() => d.output === 'ada 4');
  });
});

test('a Hub whose servers allow the origin, and no more', async (t) => {
  const hub = await startHub(t, `c.Spawner.args = ["--ServerApp.allow_origin=${origin}"]`);
  const ada = await hub.addUser('ada');
  const { waitFor } = await openAs(t, ada);
  assert.match(await waitFor(() => k.error), /is not running\. Start it from JupyterHub/);
  await ada.start();
  assert.match(
    await waitFor(() => !k.error.includes('not running') && k.error),
    /Set JUPYTERHUB_ALLOW_TOKEN_IN_URL to 1/,
  );
});
