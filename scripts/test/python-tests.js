import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { root } from '../lib/project.js';
import { ensurePython } from '../lib/python.js';

// This only ends a run that hangs.
const timeout = 20 * 60_000;
// pytest's exit statuses for a run that went to its end: all passed, some failed, none was chosen.
const COMPLETE = [0, 1, 5];

function addResults(report, tally) {
  for (const testCase of report.split('<testcase ').slice(1)) {
    if (/<(failure|error)\b/.test(testCase)) tally.fail(/\bname="(.*?)"/.exec(testCase)[1]);
    else if (/<skipped\b/.test(testCase)) tally.skipped++;
    else tally.passed++;
  }
}

/** Runs pytest on these files, and adds its results to the tally. */
export async function runPythonTests(files, tally, { grep }) {
  const folder = mkdtempSync(join(tmpdir(), 'shaolin-pytest-'));
  const report = join(folder, 'report.xml');
  const options = ['-q', '-p', 'no:cacheprovider', `--junitxml=${report}`];
  if (grep) options.push('-k', grep);
  const path = [join(root, 'python/src'), process.env.PYTHONPATH].filter(Boolean).join(delimiter);
  const pytest = spawn(ensurePython(), ['-m', 'pytest', ...options, ...files], {
    cwd: root,
    env: { ...process.env, PYTHONPATH: path },
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout,
  });
  // Held back, or the tests that run beside these would tear its lines apart.
  let output = '';
  pytest.stdout.setEncoding('utf8').on('data', (text) => (output += text));
  const [status] = await once(pytest, 'close');
  process.stdout.write(output);
  const hasReport = existsSync(report);
  if (hasReport) addResults(readFileSync(report, 'utf8'), tally);
  rmSync(folder, { recursive: true, force: true });
  if (!hasReport || !COMPLETE.includes(status)) tally.fail('pytest did not run to its end.');
}
