// Runs rollup.config.js, and writes the declarations and the generated files.
import { rmSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { rollup } from 'rollup';
import { parts as rollupParts } from '../rollup.config.js';
import { listFiles, root } from './lib/project.js';
import { startNode } from './lib/run.js';

const allParts = [...Object.keys(rollupParts), 'types', 'generated'];
const unpackaged = ['playground', 'python'];
const usage = `Usage: npm run build -- [${allParts.join('] [')}] [--package]`;

async function bundle(part) {
  // Chunks are named by their hash, so old ones would pile up.
  if (part === 'cdn') rmSync('dist/cdn', { recursive: true, force: true });
  for (const { output, ...input } of rollupParts[part]) await (await rollup(input)).write(output);
}

/** The declarations are not checked here: `npm run typecheck` does that. */
const writeTypes = () =>
  startNode('node_modules/typescript/bin/tsc', '--project', 'tsconfig.build.json');

async function generate() {
  // The other generators read the manifest.
  const manifest = 'scripts/generate/manifest.js';
  const scripts = new Set([manifest, ...listFiles('scripts/generate', /\.js$/)]);
  for (const script of scripts) await startNode(script);
}

async function build(chosen) {
  async function step(part, action) {
    if (!chosen.includes(part)) return;
    const start = performance.now();
    await action(part);
    console.log(`Built ${part} in ${((performance.now() - start) / 1000).toFixed(1)} s.`);
  }
  // Rollup keeps one core busy, so TypeScript works on another. The generators import the modules.
  const modules = step('modules', bundle);
  await Promise.all([
    modules
      .then(() => step('cdn', bundle))
      .then(() => step('playground', bundle))
      .then(() => step('python', bundle)),
    Promise.all([modules, step('types', writeTypes)]).then(() => step('generated', generate)),
  ]);
}

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { package: { type: 'boolean' } },
  });
  if (!positionals.every((part) => allParts.includes(part))) throw new Error(usage);

  process.chdir(root);
  if (!positionals.length) rmSync('dist', { recursive: true, force: true });
  const wanted = positionals.length ? positionals : allParts;
  await build(wanted.filter((part) => !(values.package && unpackaged.includes(part))));
} catch (error) {
  console.error([error.id, error.message, error.frame].filter(Boolean).join('\n'));
  process.exit(1);
}
