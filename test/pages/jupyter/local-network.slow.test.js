/* global k */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { launchBrowser, openPage } from '../../support/browser.js';
import { kernelPages, script, withJupyter } from './support.js';

await withJupyter({}, ({ jupyter, pages: { server } }) => {
  test("a public page is told of Chromium's Local Network Access permission", async (t) => {
    // The page is on loopback too, but Chromium takes it for a public one.
    const browser = await launchBrowser({
      args: [`--ip-address-space-overrides=${new URL(server.origin).host}=public`],
    });
    t.after(() => browser.close());
    const open = kernelPages({ server, open: (_, url) => openPage(browser, url) }, jupyter);
    const { page, call, failure, waitFor } = await open(
      t,
      `<shao-kernel>${script('f = lambda: 7')}</shao-kernel>`,
    );
    assert.match(await failure('f'), /allow Local Network Access/);
    await page.context().grantPermissions(['local-network-access']);
    await waitFor(() => k.status === 'idle');
    assert.equal(await call('f'), 7);
  });
});
