import { chromium } from 'playwright-core';
import { chromiumArgs, ensureChromium } from '../../scripts/lib/browsers.js';

/** Starts headless Chromium. The options are Playwright's launch options. */
export function launchBrowser({ args = [], ...options } = {}) {
  return chromium.launch({
    executablePath: ensureChromium(),
    args: [...chromiumArgs, ...args],
    // Playwright would turn the sandbox off for every user; chromiumArgs does so for root alone.
    chromiumSandbox: true,
    ...options,
  });
}

/**
 * Opens a page with storage of its own. `errors` fills with its console errors (failed requests
 * and policy violations among them) and uncaught exceptions, and `warnings` with its console
 * warnings. The options are Playwright's context options. Without a URL the page stays blank.
 */
export async function openPage(browser, url, options) {
  const context = await browser.newContext(options);
  const page = await context.newPage();
  const errors = [];
  const warnings = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'warning') warnings.push(message.text());
    if (message.type() !== 'error') return;
    const failedToLoad = message.text().startsWith('Failed to load resource');
    errors.push(failedToLoad ? `${message.text()}: ${message.location().url}` : message.text());
  });
  if (url) await page.goto(url);
  return { page, errors, warnings, close: () => context.close() };
}
