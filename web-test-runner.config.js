import { once } from 'node:events';
import { createServer } from 'node:net';
import { chromeLauncher } from '@web/test-runner';
import { chromiumArgs, ensureChromium, findFirefox } from './scripts/lib/browsers.js';
import { inCI, root } from './scripts/lib/project.js';

// In capitals, since the runner takes `localhost` and `127.0.0.1` to mean every interface.
const loopback = 'LOCALHOST';

function launcher(name, launchOptions) {
  // One page at a time: only the front page of a browser has the focus and gets real keys.
  return Object.assign(chromeLauncher({ launchOptions, concurrency: 1 }), { name });
}

function launchers(only) {
  const list = [];
  if (only !== 'firefox') {
    list.push(launcher('Chromium', { executablePath: ensureChromium(), args: chromiumArgs }));
  }
  if (only === 'chromium') return list;
  const executablePath = findFirefox();
  if (executablePath) {
    list.push(launcher('Firefox', { browser: 'firefox', executablePath, timeout: 120_000 }));
  } else if (only || inCI) {
    throw new Error('No Firefox found. Install firefox-esr, or set FIREFOX_PATH to the program.');
  } else {
    console.log('No Firefox found: the element tests run in Chromium only.');
  }
  return list;
}

// The runner writes its port into page addresses before it listens, so it cannot be given port 0.
async function freePort() {
  const server = createServer().listen(0, loopback);
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export const createConfig = async ({ files, browser, grep }) => ({
  rootDir: root,
  files,
  hostname: loopback,
  port: await freePort(),
  browsers: launchers(browser),
  // Without the `development` condition Lit is the build that users get.
  nodeResolve: { browser: true, exportConditions: ['browser', 'production'] },
  preserveSymlinks: true,
  staticLogging: true,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 20_000, forbidOnly: inCI, ...(grep && { grep }) } },
});
