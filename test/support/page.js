import { after } from 'node:test';
import { launchBrowser, openPage } from './browser.js';
import { startServer } from './server.js';

/**
 * A server and a browser that last until the test file ends. The options are `startServer`'s.
 * `open(t, path, options)` is `openPage` for a page that closes when the test `t` ends.
 */
export async function usePages(serverOptions) {
  const browser = await launchBrowser();
  const server = await startServer(serverOptions);
  after(() => Promise.all([browser.close(), server.close()]));

  async function open(t, path, options) {
    const opened = await openPage(browser, path && server.url(path), options);
    t.after(opened.close);
    return opened;
  }
  return { browser, server, open };
}
