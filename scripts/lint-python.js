// Runs ruff on all Python, and mypy on what mypy.ini lists.
import { ensurePython } from './lib/python.js';
import { run } from './lib/run.js';

const checks = [['ruff', 'check'], ['ruff', 'format', '--check'], ['mypy']];

try {
  const python = ensurePython();
  const outcomes = checks.map((check) => run(python, ['-m', ...check]));
  if (outcomes.includes(false)) process.exitCode = 1;
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
