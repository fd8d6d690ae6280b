// The Python package as users install it, used from outside the checkout.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root } from '../../../scripts/lib/project.js';
import { ensurePython } from '../../../scripts/lib/python.js';

const folder = mkdtempSync(join(tmpdir(), 'shaolin-python-'));
after(() => rmSync(folder, { recursive: true, force: true }));

const env = { ...process.env, PYTHONPATH: '' };
const run = (program, args, cwd = folder) =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

// A repository of the files as they are now, with nothing built or installed.
const clone = join(folder, 'clone');
for (const file of run('git', ['ls-files', '-z', '-co', '--exclude-standard'], root).split('\0')) {
  if (file) cpSync(join(root, file), join(clone, file), { force: true });
}
const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
for (const args of [['init'], ['add', '.'], [...author, 'commit', '-m', 'Test']])
  run('git', args, clone);

run(ensurePython(), ['-m', 'venv', 'environment']);
const python = join(folder, 'environment/bin/python');

const USE = `
from shaolin_elements import Dashboard
dash = Dashboard("@fs$N=a&max=10", lambda a: a)
dash.a.value = 99
print(dash.output, "shao-dashboard" in dash.widget._code.value)`;

function installAndUse(source) {
  run(python, ['-m', 'pip', 'install', '--quiet', source]);
  assert.equal(run(python, ['-c', USE]).trim(), '10.0 True');
  run(python, ['-m', 'pip', 'uninstall', '--yes', 'shaolin-elements']);
}

test('it installs from a git URL', () => {
  installAndUse(`git+${pathToFileURL(clone)}#subdirectory=python`);
});

test('it installs from a clone', () => installAndUse(join(clone, 'python')));

test('it installs from a wheel that is built from its source distribution', () => {
  run(ensurePython(), ['-m', 'build', '--outdir', 'built', join(clone, 'python')]);
  const wheel = readdirSync(join(folder, 'built')).find((file) => file.endsWith('.whl'));
  assert.match(run(python, ['-m', 'zipfile', '-l', join('built', wheel)]), /THIRD-PARTY-NOTICES/);
  installAndUse(join(folder, 'built', wheel));
});
