import { startDriver } from './driver.js';
import { createKeyboard, createMouse } from './input.js';

// This only ends a command that hangs. It must be ample on a busy machine.
const commandTimeout = 120_000;

const args = [
  '--automation',
  // Safari has had vertical form controls since 17.4, but WebKitGTK has them off by default.
  '--features=+VerticalFormControls',
  // WebKitGTK 2.50 frees an accelerated canvas's images on two threads, and crashes at random:
  // https://github.com/WebKit/WebKit/pull/55628
  '--enable-2d-canvas-acceleration=false',
];
const capabilities = { alwaysMatch: { 'webkitgtk:browserOptions': { args } } };

async function request(method, url, body) {
  const signal = AbortSignal.timeout(commandTimeout);
  const response = await fetch(url, { method, body: JSON.stringify(body), signal });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}. ${value.message}`);
  return value;
}

/** Starts WebKitGTK, and gives its one page, which has a few of the methods of Puppeteer's. */
export async function launchWebKit() {
  const driver = await startDriver();
  const { sessionId } = await request('POST', `${driver.url}/session`, { capabilities }).catch(
    async (error) => {
      await driver.stop();
      throw error;
    },
  );
  const get = (path) => request('GET', `${driver.url}/session/${sessionId}/${path}`);
  const post = (path, body) => request('POST', `${driver.url}/session/${sessionId}/${path}`, body);
  const perform = (source) => post('actions', { actions: [source] });

  /** Calls a function in the page. Its arguments and its result must be JSON. */
  const evaluate = (func, ...args) =>
    post('execute/sync', { script: `return (${func})(...arguments);`, args });

  /** The window cannot be narrower than its toolbar, which is about 450 px. */
  async function setViewport({ width, height }) {
    const toolbar = await evaluate('() => outerHeight - innerHeight');
    await post('window/rect', { width, height: height + toolbar });
  }

  return {
    keyboard: createKeyboard(perform),
    mouse: createMouse(perform),
    evaluate,
    setViewport,
    goto: (url) => post('url', { url }),
    url: () => get('url'),
    screenshot: async () => Buffer.from(await get('screenshot'), 'base64'),
    close: driver.stop,
  };
}
