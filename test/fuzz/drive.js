import { readFileSync } from 'node:fs';
import { snakeCase } from '../../dist/shaoscript/keys.js';
import { allWords } from '../../dist/shaoscript/words.js';
import { launchBrowser, openPage } from '../support/browser.js';
import { startServer } from '../support/server.js';

const BATCH = 200;
const HANG_AFTER = 120_000;

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8');

const stateScript = fixture('state/version-1.shao');
const cases = Object.values(JSON.parse(fixture('shaoscript-cases.json'))).flat();
const corpus = {
  scripts: [
    stateScript,
    ...cases.map(({ source }) => source).filter((source) => typeof source === 'string'),
  ],
  words: allWords().map(({ keywords, properties }) => ({
    keywords,
    properties,
    keys: properties.map(snakeCase),
  })),
  state: fixture('state/version-1.json'),
  stateScript,
};

/** Tries seeds from `first` on, in batches, while `goOn(tried)` says so. Gives the counts of each kind, and the failures. */
export async function fuzz(first, goOn) {
  const server = await startServer({
    // Whatever address a mutation comes up with, the page reaches only this server.
    headers: { 'content-security-policy': "default-src 'self'" },
    routes: { '/fuzz.html': '<!doctype html><body>' },
  });
  const browser = await launchBrowser();
  const counts = {};
  const failures = [];
  try {
    const { page } = await openPage(browser, server.url('/fuzz.html'));
    for (let tried = 0; goOn(tried); tried += BATCH) {
      const batch = { ...corpus, first: first + tried, count: BATCH };
      const watchdog = setTimeout(
        () => page.close({ reason: `A seed from ${batch.first} on hangs` }),
        HANG_AFTER,
      );
      const outcomes = await page
        .evaluate(async (batch) => (await import('/test/fuzz/page.js')).fuzz(batch), batch)
        .finally(() => clearTimeout(watchdog));
      for (const outcome of outcomes) {
        const count = (counts[outcome.kind] ??= { accepted: 0, refused: 0 });
        if (outcome.faults) failures.push(outcome);
        else count[outcome.accepted ? 'accepted' : 'refused']++;
      }
    }
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
  return { counts, failures };
}
