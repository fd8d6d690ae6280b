import { runNode } from '../lib/run.js';

/** The declaration files. They are not checked here: `npm run typecheck` does that. */
export function buildTypes() {
  if (!runNode('node_modules/typescript/bin/tsc', '--project', 'tsconfig.build.json')) {
    throw new Error('The declarations could not be written.');
  }
}
