import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { ensurePackages } from './lib/install.js';
import { inCI, root } from './lib/project.js';
import { ensurePython } from './lib/python.js';
import { runNode } from './lib/run.js';
import {
  browserNames,
  needsPython,
  needsWebKit,
  partsToBuild,
  selectTests,
} from './test/selection.js';

const usage = `Usage: npm test -- [FILE or FOLDER ...] [options]
  --all                       also run the slow suites, as npm run test:all does
  --slow                      run only the slow suites
  --no-build                  test dist/ as it is
  --browser NAME              run the element tests in chromium, firefox or webkit; repeatable.
                              Without webkit, its page tests are left out too
  --grep PATTERN              run only the tests whose name matches. pytest takes it as -k`;

const tally = {
  passed: 0,
  skipped: 0,
  failures: [],
  fail: (what) => tally.failures.push(what),
};

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      all: { type: 'boolean' },
      slow: { type: 'boolean' },
      'no-build': { type: 'boolean' },
      browser: { type: 'string', multiple: true },
      grep: { type: 'string' },
      help: { type: 'boolean' },
    },
  });
  if (values.browser?.some((name) => !browserNames.includes(name))) throw new Error(usage);
  return { options: values, paths: positionals };
}

async function installPrograms({ elements, pages, python, browsers }) {
  // This imports packages, which may only just have been installed.
  const { ensureChromium, ensureFirefox, ensureWebKit } = await import('./lib/browsers.js');
  const elementsRunIn = (browser) => elements.length && browsers.includes(browser);
  if (!pages.every(needsWebKit) || elementsRunIn('chromium')) ensureChromium();
  if (elementsRunIn('firefox')) ensureFirefox();
  if (pages.some(needsWebKit) || elementsRunIn('webkit')) ensureWebKit();
  if (python.length || pages.some(needsPython)) ensurePython();
}

async function runTests({ options: { grep, ...options }, paths }) {
  const selected = selectTests(paths, options);
  const { node, elements, pages, python, browsers } = selected;
  process.chdir(root);
  ensurePackages();
  await installPrograms(selected);
  if (!options['no-build'] && !runNode('scripts/build.js', ...partsToBuild(selected))) {
    throw new Error('The build failed.');
  }

  const { runElementTests } = await import('./test/element-tests.js');
  const { runNodeTests } = await import('./test/node-tests.js');
  const { runPythonTests } = await import('./test/python-tests.js');
  // Page tests are the longer ones, so they start first and the others fill the gaps at the end.
  const files = [...pages, ...node];
  // All run at once, since a test spends part of its time waiting for frames and timers.
  const outcomes = await Promise.allSettled([
    elements.length && runElementTests(elements, tally, { browsers, grep }),
    files.length && runNodeTests(files, tally, { concurrency: availableParallelism(), grep }),
    python.length && runPythonTests(python, tally, { grep }),
  ]);
  for (const { reason } of outcomes) if (reason) tally.fail(reason.message);
}

try {
  const request = readArguments();
  if (request.options.help) {
    console.log(usage);
    process.exit(0);
  }
  await runTests(request);
  if (!tally.passed && !tally.failures.length) tally.fail('No test ran.');
} catch (error) {
  tally.fail(error.message);
}

const { passed, skipped, failures } = tally;
const problems = [...failures, ...(inCI && skipped ? ['No test may be skipped in CI.'] : [])];
const report = [
  '',
  ...problems.map((problem) => `FAILED ${problem}`),
  `${passed} passed, ${failures.length} failed${skipped ? `, ${skipped} skipped` : ''}`,
];
// A browser that hung must not keep the process alive.
process.stdout.write(`${report.join('\n')}\n`, () => process.exit(problems.length ? 1 : 0));
