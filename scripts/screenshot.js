// Takes light and dark, wide and narrow screenshots of a whole page, and reports what is wrong with it.
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { launchBrowser, openPage } from '../test/support/browser.js';
import { startServer } from '../test/support/server.js';
import { root, toPosix } from './lib/project.js';

const [target, folder = join(tmpdir(), 'shaolin-screenshots')] = process.argv.slice(2);
if (!target) {
  console.error('Usage: node scripts/screenshot.js PAGE [OUTDIR], as in demo/index.html');
  process.exit(1);
}

const [, file, query] = /^([^?#]*)(.*)$/.exec(target);
const path = toPosix(relative(root, resolve(file)));
if (path.startsWith('..')) {
  console.error(`${file} is outside the project.`);
  process.exit(1);
}
const name = path.replace(/\.html$/, '').replace(/\W+/g, '-');

/** Runs in the page: how far it scrolls sideways, and the first elements that stick out. */
function measureOverflow() {
  const { scrollWidth, clientWidth } = document.documentElement;
  const all = (scope) =>
    [...scope.querySelectorAll('*')].flatMap((el) => [
      el,
      ...(el.shadowRoot ? all(el.shadowRoot) : []),
    ]);
  const culprits = all(document)
    .filter((el) => el.getBoundingClientRect().right > clientWidth + 0.5)
    .map((el) => el.localName + (el.id && `#${el.id}`));
  return { pixels: scrollWidth - clientWidth, culprits: [...new Set(culprits)].slice(0, 5) };
}

async function shoot(browser, url, colorScheme, width) {
  const options = { colorScheme, viewport: { width, height: 800 } };
  const { page, errors, close } = await openPage(browser, url, options);
  // Parts that load on first use need a moment. A page that keeps polling is shot as it is.
  await page.waitForLoadState('networkidle', { timeout: 10_000 }).catch(() => {});
  const image = join(folder, `${name}-${colorScheme}-${width}.png`);
  await page.screenshot({ path: image, fullPage: true, animations: 'disabled' });
  const { pixels, culprits } = await page.evaluate(measureOverflow);
  await close();

  console.log(image);
  if (pixels > 0) console.log(`  overflows by ${pixels} px: ${culprits.join(', ')}`);
  for (const error of errors) console.log(`  error: ${error}`);
  if (pixels > 0 || errors.length) process.exitCode = 1;
}

const browser = await launchBrowser();
const server = await startServer();
try {
  for (const colorScheme of ['light', 'dark']) {
    for (const width of [1280, 360])
      await shoot(browser, server.url(path + query), colorScheme, width);
  }
} finally {
  await Promise.all([browser.close(), server.close()]);
}
