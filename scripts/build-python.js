// What pip runs in a clone, where no npm package may be installed yet.
import { ensurePackages } from './lib/install.js';
import { runNode } from './lib/run.js';

ensurePackages();
if (!runNode('scripts/build.js', 'python')) process.exit(1);
