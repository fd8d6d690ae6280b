import { chromeLauncher, defaultReporter } from '@web/test-runner';
import { chromiumArgs, ensureChromium, ensureFirefox } from './scripts/lib/browsers.js';
import { freePort, loopback } from './scripts/lib/loopback.js';
import { inCI, root } from './scripts/lib/project.js';
import { webKitLauncher } from './scripts/test/webkit-launcher.js';

function launcher(name, options) {
  // No test watches requests, and reporting them adds 2 s to each file in Firefox.
  const launchOptions = { ...options, networkEnabled: false };
  // One page at a time: only the front page of a browser has the focus and gets real keys.
  return Object.assign(chromeLauncher({ launchOptions, concurrency: 1 }), { name });
}

const launchers = {
  chromium: () => launcher('Chromium', { executablePath: ensureChromium(), args: chromiumArgs }),
  firefox: () =>
    launcher('Firefox', { browser: 'firefox', executablePath: ensureFirefox(), timeout: 120_000 }),
  webkit: webKitLauncher,
};

export const createConfig = async ({ files, browsers, grep }) => ({
  rootDir: root,
  files,
  hostname: loopback,
  // The runner writes its port into page addresses before it listens, so it cannot be given 0.
  port: await freePort(),
  browsers: browsers.map((name) => launchers[name]()),
  // Without the `development` condition Lit is the build that users get.
  nodeResolve: { browser: true, exportConditions: ['browser', 'production'] },
  preserveSymlinks: true,
  staticLogging: true,
  // Progress bars would be torn apart by the output of the tests that run beside these.
  reporters: [defaultReporter({ reportTestProgress: false })],
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 240_000,
  testFramework: { config: { timeout: 20_000, forbidOnly: inCI, ...(grep && { grep }) } },
});
