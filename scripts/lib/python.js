// Finds or installs a Python that can run the Jupyter tests and the kernel demo.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { aptInstall, canUseApt } from './apt.js';
import { root } from './project.js';
import { run } from './run.js';

const MODULES = ['jupyter_server', 'ipykernel', 'pandas', 'matplotlib'];
// The major versions that the Jupyter tests pass with.
const PIP_PACKAGES = ['jupyter_server<2', 'ipykernel<7', 'pandas<3', 'matplotlib'];
const DEBIAN_PACKAGES = [
  'jupyter-server',
  'python3-ipykernel',
  'python3-pandas',
  'python3-matplotlib',
];

const isWindows = process.platform === 'win32';
const environment = join(root, 'node_modules/.cache/python');
const ownPython = join(environment, isWindows ? 'Scripts/python.exe' : 'bin/python');

export const installHint =
  'Install jupyter-server, ipykernel, pandas and matplotlib ' +
  `(on Debian: apt install ${DEBIAN_PACKAGES.join(' ')}), or set PYTHON to a Python that has them.`;

/** A Python that has Jupyter, pandas and matplotlib, if there is one. */
export function findPython() {
  const check = `import importlib.util as u, sys; sys.exit(not all(map(u.find_spec, ${JSON.stringify(MODULES)})))`;
  const { PYTHON } = process.env;
  const candidates = PYTHON ? [PYTHON] : ['/usr/bin/python3', 'python3', 'python', ownPython];
  return candidates.find((python) => spawnSync(python, ['-c', check]).status === 0);
}

function installJupyter() {
  console.log('No Jupyter found. Installing it.');
  if (canUseApt()) return aptInstall(...DEBIAN_PACKAGES);
  if (run(isWindows ? 'python' : 'python3', ['-m', 'venv', environment])) {
    run(ownPython, ['-m', 'pip', 'install', '--quiet', ...PIP_PACKAGES]);
  }
}

/** Like `findPython`, but it installs the packages if no Python has them. */
export function ensurePython() {
  if (!findPython() && !process.env.PYTHON) installJupyter();
  const python = findPython();
  if (python) return python;
  throw new Error(`Jupyter is missing and could not be installed. ${installHint}`);
}
