import { rmSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { root } from './lib/project.js';

// Each part loads its tools only when it is asked for.
const parts = {
  modules: async () => (await import('./build/modules.js')).buildModules(),
  types: async () => (await import('./build/types.js')).buildTypes(),
  generated: async () => (await import('./build/generated.js')).buildGenerated(),
  cdn: async (options) => (await import('./build/cdn.js')).buildCdn(options),
  playground: async () => (await import('./build/playground.js')).buildPlayground(),
};

const usage = `Usage: npm run build -- [${Object.keys(parts).join('] [')}] [--quick] [--package]`;

try {
  const { values, positionals: chosen } = parseArgs({
    allowPositionals: true,
    options: { quick: { type: 'boolean' }, package: { type: 'boolean' } },
  });
  if (!chosen.every((name) => Object.hasOwn(parts, name))) throw new Error(usage);

  process.chdir(root);
  if (!chosen.length) rmSync('dist', { recursive: true, force: true });
  for (const [name, build] of Object.entries(parts)) {
    if (chosen.length && !chosen.includes(name)) continue;
    if (values.package && name === 'playground') continue;
    const start = performance.now();
    await build(values);
    console.log(`Built ${name} in ${((performance.now() - start) / 1000).toFixed(1)} s.`);
  }
} catch (error) {
  console.error([error.id, error.message, error.frame].filter(Boolean).join('\n'));
  process.exit(1);
}
