// Usage: npm run size [-- --no-build]
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { parseAst } from 'rollup/parseAst';
import { root } from './lib/project.js';
import { runNode } from './lib/run.js';

const cdn = join(root, 'dist/cdn');
const limits = { 'elements/fs.js': 12_000, 'shaolin.js': 40_000 };

const kB = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;

/** The gzipped size of a module and of each one that it imports statically. */
function loadedBy(entry) {
  const files = new Set([entry]);
  const sizes = [];
  for (const file of files) {
    const code = readFileSync(file, 'utf8');
    sizes.push({ file, bytes: gzipSync(code, { level: 9 }).length });
    for (const { source } of parseAst(code).body) {
      if (source) files.add(join(dirname(file), source.value));
    }
  }
  return sizes;
}

if (!process.argv.includes('--no-build') && !runNode('scripts/build.js', 'cdn')) process.exit(1);

for (const [entry, limit] of Object.entries(limits)) {
  if (!existsSync(join(cdn, entry))) {
    console.log(`${entry} was not built.`);
    process.exitCode = 1;
    continue;
  }
  const sizes = loadedBy(join(cdn, entry));
  const total = sizes.reduce((sum, { bytes }) => sum + bytes, 0);
  const verdict = total > limit ? 'OVER' : 'within';
  console.log(`${entry}: ${kB(total)} gzipped, ${verdict} its limit of ${kB(limit)}`);
  for (const { file, bytes } of sizes)
    console.log(`${kB(bytes).padStart(11)}  ${relative(cdn, file)}`);
  if (total > limit) process.exitCode = 1;
}
