import { join } from 'node:path';
import { run } from 'node:test';
import { spec } from 'node:test/reporters';
import { root } from '../lib/project.js';

// This only ends a file that hangs. It must be ample on a busy machine.
const fileTimeout = 20 * 60_000;

// Node's totals would cover one kind of test only, and read like those of the whole run.
const isNotTotal = ({ type, data }) =>
  type !== 'test:diagnostic' ||
  !/^(tests|suites|pass|fail|cancelled|skipped|todo|duration_ms) [\d.]+$/.test(data.message);

/** Runs node:test files, each in a process of its own, and adds their results to the tally. */
export async function runNodeTests(files, tally, { concurrency, grep }) {
  const paths = files.map((file) => join(root, file));
  const events = run({
    files: paths,
    concurrency,
    timeout: fileTimeout,
    ...(grep && { testNamePatterns: [grep] }),
  });
  events.on('test:pass', ({ name, skip, todo, details }) => {
    if (skip || todo) tally.skipped++;
    // Node reports a file with no tests as one passing test, named after the file.
    else if (paths.includes(name)) tally.fail(`${name} has no tests`);
    else if (details.type !== 'suite') tally.passed++;
  });
  events.on('test:fail', ({ name, todo, details }) => {
    if (todo) tally.skipped++;
    else if (details.error?.failureType !== 'subtestsFailed') tally.fail(name);
  });
  for await (const text of events.filter(isNotTotal).compose(new spec()))
    process.stdout.write(text);
}
