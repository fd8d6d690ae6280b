import { launchWebKit } from '../lib/webkit/page.js';

/** Lets @web/test-runner run files in WebKitGTK, one at a time. */
export function webKitLauncher() {
  let page;
  let activeSession;
  return {
    name: 'WebKit',
    // The runner's commands choose by this. Those for its `webdriver` type cannot hold a key down.
    type: 'puppeteer',
    concurrency: 1,
    getPage: () => page,
    getBrowserUrl: () => page.url(),
    isActive: (session) => session === activeSession,

    async startSession(session, url) {
      activeSession = session;
      if (!page) {
        page = await launchWebKit();
        // As in the other browsers.
        await page.setViewport({ width: 800, height: 600 });
      }
      await page.goto(url);
    },

    async stopSession() {
      activeSession = undefined;
      await page?.goto('about:blank');
      return {};
    },

    async stop() {
      await page?.close();
    },
  };
}
