import { existsSync, statSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ensurePackages } from './lib/install.js';
import { inCI, listFiles, root, toPosix } from './lib/project.js';
import { runNode } from './lib/run.js';

const usage = `Usage: npm test -- [FILE or FOLDER ...] [options]
  --no-build                  test dist/ as it is
  --browser chromium|firefox  run the element tests in one browser
  --grep PATTERN              run only the tests whose name matches`;

const kinds = ['node', 'elements', 'pages'];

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
      'no-build': { type: 'boolean' },
      browser: { type: 'string' },
      grep: { type: 'string' },
      help: { type: 'boolean' },
    },
  });
  if (![undefined, 'chromium', 'firefox'].includes(values.browser)) throw new Error(usage);
  return { options: values, paths: positionals };
}

function testFilesAt(path) {
  const absolute = resolve(process.env.INIT_CWD ?? '.', path);
  if (!existsSync(absolute)) throw new Error(`There is no ${path}.`);
  const local = toPosix(relative(root, absolute));
  const found = statSync(absolute).isDirectory() ? listFiles(local, /\.test\.js$/) : [local];
  const files = found.filter((file) => kinds.some((kind) => file.startsWith(`test/${kind}/`)));
  if (files.length) return files;
  throw new Error(`${path} holds no test of test/node, test/elements or test/pages.`);
}

async function runTests({ options, paths }) {
  const files = [...new Set((paths.length ? paths : [resolve(root, 'test')]).flatMap(testFilesAt))];
  const [node, elements, pages] = kinds.map((kind) =>
    files.filter((file) => file.startsWith(`test/${kind}/`)),
  );
  process.chdir(root);
  ensurePackages();

  // Chosen files get only the parts of the build that their kind of test loads.
  const packs = pages.some((file) => /^test\/pages\/(package|frameworks|released)\b/.test(file));
  const forPages = [...(packs ? ['types', 'generated'] : []), 'cdn', 'playground'];
  const parts = paths.length ? ['modules', ...(pages.length ? forPages : [])] : [];
  if (!options['no-build'] && !runNode('scripts/build.js', ...parts)) {
    throw new Error('The build failed.');
  }

  // These import packages, which may only just have been installed.
  const { runNodeTests } = await import('./test/node-tests.js');
  if (node.length) await runNodeTests(node, tally, { ...options, concurrency: 2 });
  if (elements.length) {
    const { runElementTests } = await import('./test/element-tests.js');
    await runElementTests(elements, tally, options);
  }
  if (pages.length) {
    const { ensureChromium } = await import('./lib/browsers.js');
    ensureChromium();
    await runNodeTests(pages, tally, { ...options, concurrency: 2 });
  }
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
