// npm runs this to pack the package, to install it from git, and after installing in a checkout.
import { root } from './lib/project.js';
import { runNode } from './lib/run.js';

const { npm_command: command, npm_config_ignore_scripts: ignoreScripts, INIT_CWD } = process.env;

// What follows `npm ci` in a checkout is `npm test` or `npm start`, and they build.
const settingUp = command === 'ci' && INIT_CWD === root;
// npm 10 runs this script even for `npm pack --ignore-scripts`.
const packingAsItIs = command === 'pack' && ignoreScripts === 'true';

if (!settingUp && !packingAsItIs && !runNode('scripts/build.js', '--package')) process.exit(1);
