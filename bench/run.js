// Usage: npm run bench -- [NAME [its options]]
import { ensurePackages } from '../scripts/lib/install.js';
import { runNode } from '../scripts/lib/run.js';

const ALL = 'peers loading scale combo large-data worker tables controls notebook types'.split(' ');

const [chosen, ...options] = process.argv.slice(2);
const names = chosen ? [chosen] : ALL;

const PARTS = { notebook: 'python', types: 'types' };
const parts = new Set(names.map((name) => PARTS[name] ?? 'cdn'));

ensurePackages();
const passed =
  runNode('scripts/build.js', ...parts) &&
  names.every((name) => runNode(`bench/${name}.js`, ...options));
process.exitCode = passed ? 0 : 1;
