import { chromium } from 'playwright-core';
import { aptInstall, canUseApt, isRoot } from './apt.js';
import { findProgram, isProgram, onPath } from './programs.js';
import { runNode } from './run.js';

const disabledFeatures = [
  // Each new window would start renderers for its address bar, which cost as much as the page.
  ...['InitialWebUI', 'PreloadTopChromeWebUI', 'WebUIReloadButton'],
  ...['WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup', 'WebUIOmniboxPopup'],
  // A spare renderer is of no use to the next test, whose page has storage of its own.
  'SpareRendererForSitePerProcess',
  // This sampling allocator can put an empty font name at an odd address. Fontconfig takes that for
  // an offset, and the whole browser crashes, at random.
  'GwpAsanMalloc',
  // Chromium reads only the last such list, so this one repeats what Playwright turns off.
  ...['AimEnabled', 'AvoidCorsURLLoaderRestartOnRedirect', 'AvoidUnnecessaryBeforeUnloadCheckSync'],
  ...['DestroyProfileOnBrowserClose', 'HttpsFirstBalancedModeAutoEnable', 'HttpsUpgrades'],
  ...['LensOverlay', 'MediaRouter', 'NetworkTimeServiceQuerying', 'OptimizationHints'],
  ...['PaintHolding', 'PreconnectToSearch', 'ThirdPartyStoragePartitioning'],
];

export const chromiumArgs = [
  `--disable-features=${disabledFeatures.join()}`,
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Chromium refuses to start as root with its sandbox on.
  ...(isRoot ? ['--no-sandbox'] : []),
];

const findChromium = () =>
  findProgram('CHROME_PATH', [
    ...onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    chromium.executablePath(),
  ]);

const findFirefox = () =>
  findProgram('FIREFOX_PATH', [
    ...onPath('firefox-esr', 'firefox'),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
  ]);

function findWebKit() {
  const driver = findProgram('WEBKIT_DRIVER_PATH', onPath('WebKitWebDriver'));
  const xvfb = onPath('Xvfb').find(isProgram);
  return driver && xvfb && { driver, xvfb };
}

function installChromium() {
  console.log('No Chrome or Chromium found. Installing Chromium.');
  if (canUseApt()) aptInstall('chromium');
  else runNode('node_modules/playwright-core/cli.js', 'install', '--no-shell', 'chromium');
}

/** The path of Chrome or Chromium, which is installed first if there is none. */
export function ensureChromium() {
  if (!findChromium()) installChromium();
  const path = findChromium();
  if (path) return path;
  throw new Error(
    'Chromium could not be installed. Install Google Chrome or Chromium (on Debian: ' +
      'sudo apt-get install chromium), and put it on PATH or set CHROME_PATH to the program.',
  );
}

/** The path of Firefox, which root on Debian gets installed first if there is none. */
export function ensureFirefox() {
  if (!findFirefox() && canUseApt()) {
    console.log('No Firefox found. Installing it.');
    aptInstall('firefox-esr');
  }
  const path = findFirefox();
  if (path) return path;
  throw new Error(
    'No Firefox found. Install it (on Debian: sudo apt-get install firefox-esr), and put it on ' +
      'PATH or set FIREFOX_PATH to the program. With --browser chromium the rest runs without it.',
  );
}

/** The paths of WebKitGTK's driver and of Xvfb, which root on Debian gets installed first. */
export function ensureWebKit() {
  if (!findWebKit() && canUseApt()) {
    console.log('No WebKit found. Installing it.');
    aptInstall('webkit2gtk-driver', 'xvfb');
  }
  const paths = findWebKit();
  if (paths) return paths;
  throw new Error(
    'No WebKit found. Its tests need Linux, with WebKitWebDriver and Xvfb on PATH (on Debian: ' +
      'sudo apt-get install webkit2gtk-driver xvfb). With --browser chromium --browser firefox ' +
      'the rest runs without it.',
  );
}
