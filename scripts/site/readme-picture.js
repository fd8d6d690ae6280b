// Takes the README's picture: the HYMOD demo from the current build, with the pointer on its plot.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser, openPage } from '../../test/support/browser.js';
import { startServer } from '../../test/support/server.js';
import { root } from '../lib/project.js';

const file = join(root, 'docs/hymod.webp');
const viewport = { width: 1280, height: 680 };
const scale = 1.5;

const browser = await launchBrowser({ args: [`--force-device-scale-factor=${scale}`] });
const server = await startServer();
try {
  const options = { viewport, deviceScaleFactor: scale };
  const { page, errors } = await openPage(browser, server.url('demo/hymod.html'), options);
  await page.locator('shao-plot canvas').hover({ force: true });
  await page.waitForLoadState('networkidle');
  if (errors.length) throw new Error(errors.join('\n'));
  // Playwright writes only PNG and JPEG, which are several times as large.
  const session = await page.context().newCDPSession(page);
  const { data } = await session.send('Page.captureScreenshot', {
    format: 'webp',
    quality: 85,
  });
  writeFileSync(file, data, 'base64');
  console.log(file);
} finally {
  await Promise.all([browser.close(), server.close()]);
}
