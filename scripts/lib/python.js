// Gives the Python that runs the slow suites, the Python checks and the kernel demo.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { aptInstall, canUseApt } from './apt.js';
import { root } from './project.js';
import { run } from './run.js';

const requirements = join(root, 'python/requirements-dev.txt');
const environment = join(root, 'node_modules/.cache/python');
const ownPython = join(
  environment,
  process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python',
);
// A copy of the requirements, written once they are all installed.
const installed = join(environment, 'installed.txt');

const succeeds = (python, code) => spawnSync(python, ['-c', code]).status === 0;

/** Debian keeps `ensurepip`, without which an environment has no pip, in a package of its own. */
const findBasePython = () =>
  ['python3', 'python', '/usr/bin/python3'].find((python) =>
    succeeds(python, 'import sys, ensurepip; sys.exit(sys.version_info < (3, 10))'),
  );

function makeEnvironment() {
  console.log(`Installing python/requirements-dev.txt in ${environment}.`);
  if (!findBasePython() && canUseApt()) aptInstall('python3-venv');
  const base = findBasePython();
  if (!base) {
    throw new Error(
      'Python 3.10 or later is needed, with venv (on Debian: apt install python3-venv).',
    );
  }
  const made =
    run(base, ['-m', 'venv', '--clear', environment]) &&
    // Compiling every module would take longer than the install, and few of them are ever loaded.
    run(ownPython, ['-m', 'pip', 'install', '--quiet', '--no-compile', '-r', requirements]);
  if (!made) throw new Error('The Python packages could not be installed: see the output above.');
  writeFileSync(installed, readFileSync(requirements));
}

/**
 * The interpreter that `PYTHON` names, or else that of the project's virtual environment, which is
 * made if it is missing or its requirements have changed. Call it after `ensurePackages`, since
 * `npm ci` removes the environment.
 */
export function ensurePython() {
  const { PYTHON } = process.env;
  if (PYTHON) {
    if (succeeds(PYTHON, 'import jupyter_server')) return PYTHON;
    throw new Error(
      `PYTHON is ${PYTHON}, which is no Python with Jupyter. Install python/requirements-dev.txt in it, or unset PYTHON.`,
    );
  }
  // Many images set this. Each server and kernel would then compile its modules anew, for seconds.
  delete process.env.PYTHONDONTWRITEBYTECODE;
  const isCurrent =
    existsSync(ownPython) &&
    existsSync(installed) &&
    readFileSync(installed).equals(readFileSync(requirements));
  if (!isCurrent) makeEnvironment();
  return ownPython;
}
