// Usage: npm run fuzz -- [--seconds 60] [--seed N] [--no-build]
import { parseArgs } from 'node:util';
import { ensurePackages } from './lib/install.js';
import { runNode } from './lib/run.js';

const { values } = parseArgs({
  options: {
    seconds: { type: 'string', default: '60' },
    seed: { type: 'string', default: String(Date.now() % 1e9) },
    'no-build': { type: 'boolean' },
  },
});

ensurePackages();
if (!values['no-build'] && !runNode('scripts/build.js', 'modules', 'cdn')) process.exit(1);

const { fuzz } = await import('../test/fuzz/drive.js');
const end = Date.now() + 1000 * Number(values.seconds);
console.log(`Fuzzing for ${values.seconds} s from seed ${values.seed}.`);
const { counts, failures } = await fuzz(Number(values.seed), () => Date.now() < end);

const byFault = new Map(failures.map((failure) => [failure.faults[0].slice(0, 80), failure]));
for (const { seed, input, faults } of byFault.values()) {
  console.log(`\nSeed ${seed}: ${input.slice(0, 400)}\n  ${faults[0]}`);
}
console.table(counts);
console.log(`${failures.length} failed`);
process.exitCode = failures.length ? 1 : 0;
