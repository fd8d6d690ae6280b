// Which test files a command runs, and which parts of the build they need.
import { existsSync, statSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { listFiles, root, toPosix } from '../lib/project.js';

const isIn = (kind) => (file) => file.startsWith(`test/${kind}/`);
const isPython = (file) => /^python\/tests\/(.*\/)?test_\w+\.py$/.test(file);
const isTest = (file) =>
  isPython(file) || ['node', 'elements', 'pages'].some((kind) => isIn(kind)(file));

/** A slow file installs packages, or starts a server that is not the tests' own. */
const isSlow = (file) => file.endsWith('.slow.test.js') || isPython(file);

export const browserNames = ['chromium', 'firefox', 'webkit'];

export const needsPython = (file) => isSlow(file) && /\/(jupyter|notebook|pyodide)\b/.test(file);

export const needsWebKit = isIn('pages/webkit');

/** A folder gives its files of the chosen suites. A file that is named runs in any case. */
function testFilesAt(path, isChosen) {
  const absolute = resolve(process.env.INIT_CWD ?? '.', path);
  if (!existsSync(absolute)) throw new Error(`There is no ${path}.`);
  const local = toPosix(relative(root, absolute));
  const isFolder = statSync(absolute).isDirectory();
  const files = (isFolder ? listFiles(local, /\.test\.js$|\/test_\w+\.py$/) : [local]).filter(
    isTest,
  );
  if (!files.length) {
    throw new Error(
      `${path} holds no test of test/node, test/elements, test/pages or python/tests.`,
    );
  }
  return isFolder ? files.filter(isChosen) : files;
}

/** The files to run by kind, and the browsers for the element tests. */
export function selectTests(paths, { all, slow, browser }) {
  const suites = { quick: all || !slow, slow: all || slow };
  const usual = browserNames.filter((name) => suites[name === 'chromium' ? 'quick' : 'slow']);
  const browsers = browser ? [...new Set(browser)] : usual;
  function isChosen(file) {
    if (needsWebKit(file) && !browsers.includes('webkit')) return false;
    return isIn('elements')(file) || suites[isSlow(file) ? 'slow' : 'quick'];
  }
  const places = paths.length ? paths : ['test', 'python/tests'].map((path) => resolve(root, path));
  const files = [...new Set(places.flatMap((path) => testFilesAt(path, isChosen)))];
  return {
    node: files.filter(isIn('node')),
    elements: files.filter(isIn('elements')),
    pages: files.filter(isIn('pages')),
    python: files.filter(isPython),
    browsers,
  };
}

/** The parts of the build that these tests load. None named means all. */
export function partsToBuild({ node, pages, python }) {
  const readsWholePackage = pages.length || python.length || node.some(isIn('node/tooling'));
  const readsTypes = node.some((file) => file.endsWith('/types.test.js'));
  if (readsWholePackage) return [];
  return readsTypes ? ['modules', 'types'] : ['modules'];
}
