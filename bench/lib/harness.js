import { cpus, loadavg } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchBrowser, openPage } from '../../test/support/browser.js';
import { startServer } from '../../test/support/server.js';

const PAGE = `<!doctype html><link rel="icon" href="data:,">
  <body style="font: 14px sans-serif"><div id="column" style="width: 400px"></div>`;

// Cross-origin isolation makes the page's clock precise to microseconds.
const headers = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

// In milliseconds. The stretch is longer than any time by which a library here puts work off.
const IDLE_STRETCH = 600;
const IDLE_WORK = 2;

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median, and in brackets the least and the greatest. */
export function spread(numbers, digits = 1) {
  const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
  const text = (number) => number.toFixed(digits);
  return `${text(median(numbers))} (${text(least)} to ${text(most)})`;
}

export const rounded = (number, digits = 1) => +number.toFixed(digits);

/** Starts a clock of the main thread's processor time, which other programs hardly affect. */
export async function startWorkClock(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  };
  const start = await read();
  return async () => (await read()) - start;
}

/** The main thread's time for `act` and for all that it has put off. */
export async function workUntilIdle(page, act) {
  const worked = await startWorkClock(page);
  await untilIdle(worked);
  const start = await worked();
  await act();
  return (await untilIdle(worked)) - start;
}

/** Idle is a stretch in which the page does less than reading the clock can cost. */
async function untilIdle(worked) {
  for (let last = await worked(), tries = 0; tries < 100; tries++) {
    await sleep(IDLE_STRETCH);
    const now = await worked();
    if (now - last < IDLE_WORK) return now;
    last = now;
  }
  throw new Error('The page never became idle');
}

function busyTime() {
  return cpus().reduce((sum, { times }) => sum + times.user + times.sys + times.nice, 0);
}

/** Waits, for up to 3 s, until the browser has finished opening and closing pages. */
async function quietMachine() {
  for (let tries = 0; tries < 30; tries++) {
    const before = busyTime();
    await sleep(100);
    if (busyTime() - before <= 20) return;
  }
}

/**
 * Calls `benchmark` with a function that runs one sample in a fresh page. By default that page is
 * empty but for a narrow `#column`.
 */
export async function withPages(routes, benchmark) {
  const server = await startServer({ headers, routes: { '/bench.html': PAGE, ...routes } });
  const browser = await launchBrowser();
  const machine = `${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}`;
  console.log(`Chromium ${browser.version()}, ${machine}`);
  try {
    await benchmark(async (sample, { path = '/bench.html', width = 480, height = 800 } = {}) => {
      const viewport = { width, height };
      const { page, errors, close } = await openPage(browser, server.url(path), { viewport });
      try {
        await quietMachine();
        const result = await sample(page);
        if (errors.length) throw new Error(errors.join('\n'));
        return result;
      } finally {
        await close();
      }
    });
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}
