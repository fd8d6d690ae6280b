import { relative } from 'node:path';
import { startTestRunner } from '@web/test-runner';
import { createConfig } from '../../web-test-runner.config.js';
import { root } from '../lib/project.js';

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

function count(session, tally, { grep }) {
  const where = `${relative(root, session.testFile)} in ${session.browser.name}`;
  const failedBefore = tally.failures.length;
  const tests = testsOf(session.testResults);
  for (const test of tests) {
    if (test.passed) tally.passed++;
    // With a filter, the tests that it leaves out have neither a result nor an error.
    else if (test.skipped || (grep && !test.error)) tally.skipped++;
    else tally.fail(`${where}: ${test.name}`);
  }
  for (const error of session.errors) tally.fail(`${where}: ${error.message.split('\n')[0]}`);
  if (grep || tally.failures.length > failedBefore) return;
  if (!session.passed) tally.fail(`${where} did not finish`);
  else if (!tests.length) tally.fail(`${where} has no tests`);
}

/** Runs mocha files in real browsers and adds their results to the tally. */
export async function runElementTests(files, tally, options) {
  const runner = await startTestRunner({
    config: await createConfig({ files, ...options }),
    readCliArgs: false,
    readFileConfig: false,
    autoExitProcess: false,
  });
  if (!runner) throw new Error('The element test runner did not start.');
  if (!runner.stopped) await new Promise((resolve) => runner.on('stopped', resolve));
  for (const session of runner.sessions.all()) count(session, tally, options);
}
