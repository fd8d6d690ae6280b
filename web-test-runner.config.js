import { chromeLauncher } from '@web/test-runner';
import { chromiumArgs, ensureChromium, findFirefox } from './scripts/lib/browsers.js';
import { freePort, loopback } from './scripts/lib/loopback.js';
import { inCI, root } from './scripts/lib/project.js';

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

export const createConfig = async ({ files, browser, grep }) => ({
  rootDir: root,
  files,
  hostname: loopback,
  // The runner writes its port into page addresses before it listens, so it cannot be given 0.
  port: await freePort(),
  browsers: launchers(browser),
  // Without the `development` condition Lit is the build that users get.
  nodeResolve: { browser: true, exportConditions: ['browser', 'production'] },
  preserveSymlinks: true,
  staticLogging: true,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 240_000,
  testFramework: { config: { timeout: 20_000, forbidOnly: inCI, ...(grep && { grep }) } },
});
