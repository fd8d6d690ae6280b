import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeText } from '../../../scripts/build/write.js';
import { root } from '../../../scripts/lib/project.js';

/** A folder outside the checkout, with these files, that lasts until the test file ends. */
export function scratchFolder(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'shaolin-')));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const [file, text] of Object.entries(files)) writeText(join(folder, file), text);
  return folder;
}

/** Runs a command, and gives `{ ok, stdout, output }`. */
export const attempt = (cwd, command, args, env) =>
  new Promise((resolve) => {
    const shell = process.platform === 'win32' && command === 'npm';
    const options = { cwd, shell, env: { ...process.env, ...env }, maxBuffer: 2 ** 26 };
    execFile(command, args, options, (error, stdout, stderr) =>
      resolve({ ok: !error, stdout, output: stdout + stderr || String(error ?? '') }),
    );
  });

/** Runs a command that must succeed. */
export async function run(cwd, command, args, env) {
  const result = await attempt(cwd, command, args, env);
  assert.ok(result.ok, `${command} ${args.join(' ')} failed:\n${result.output}`);
  return result;
}

export const install = (folder, ...args) =>
  run(folder, 'npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...args]);

/** Packs the build as it is, and installs it in a folder beside what that has locked. */
export async function installPacked(folder, ...more) {
  const args = ['pack', '--ignore-scripts', '--json', '--pack-destination', folder];
  const [{ filename }] = JSON.parse((await run(root, 'npm', args)).stdout);
  await install(folder, '--no-save', '--include=dev', '--ignore-scripts', `./${filename}`, ...more);
}

/** The files of a project that shows a dashboard, once `main.js` is bundled into `out/`. */
export const project = {
  'package.json': '{ "private": true, "type": "module" }',
  'index.html': '<!doctype html><script type="module" src="out/main.js"></script>',
  'main.js': `
    import { dashboard, markdown } from 'shaolin-elements';
    const func = ({ days }) => markdown('**' + days + '** days');
    document.body.append(dashboard('@(1,60,1,30)$d=Days', { func }));`,
};

/** Checks that a page has a live dashboard, whose Markdown output needs the parts that load late. */
export async function assertLive({ page, errors }) {
  await page.locator('strong').getByText('30').waitFor();
  await page.getByRole('slider', { name: 'Days' }).press('ArrowRight');
  await page.locator('strong').getByText('31').waitFor();
  assert.deepEqual(errors, []);
}
