// npm runs this to pack the package, to install it from git, and after installing in a checkout.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './lib/project.js';
import { runNode } from './lib/run.js';

const { npm_command: command, npm_config_ignore_scripts: ignoreScripts, INIT_CWD } = process.env;

// What follows `npm ci` in a checkout is `npm test` or `npm start`, and they build.
const settingUp = command === 'ci' && INIT_CWD === root;
// npm 10 runs this script even for `npm pack --ignore-scripts`.
const packingAsItIs = command === 'pack' && ignoreScripts === 'true';

// An install from git runs it twice in a temporary clone: after installing there, and to pack.
const inClone = '_PACOTE_NO_PREPARE_' in process.env && INIT_CWD === root;
const cloneIsBuilt = join(root, 'node_modules/.clone-is-built');

if (!settingUp && !packingAsItIs && !existsSync(cloneIsBuilt)) {
  if (!runNode('scripts/build.js', '--package')) process.exit(1);
  if (inClone) writeFileSync(cloneIsBuilt, '');
}
