// Usage: npm run size -- [--no-build] [--why]
import { existsSync, readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { parseAst } from 'rollup/parseAst';
import { root } from './lib/project.js';
import { runNode } from './lib/run.js';

const cdn = join(root, 'dist/cdn');
const limits = {
  'elements/fs.js': 18_000,
  'shaolin.js': 75_000,
};

const gzipped = (code) => gzipSync(code, { level: 9 }).length;
const kB = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;

/** The gzipped size of a module and of each one that it imports statically. */
function loadedBy(entry) {
  const files = new Set([entry]);
  const sizes = [];
  for (const file of files) {
    const code = readFileSync(file, 'utf8');
    sizes.push({ file, bytes: gzipped(code) });
    for (const { source } of parseAst(code).body) {
      if (source) files.add(join(dirname(file), source.value));
    }
  }
  return sizes;
}

/** For each source in a bundle, how much smaller the gzipped bundle would be without it. */
function costsIn(file) {
  const map = new SourceMap(JSON.parse(readFileSync(`${file}.map`, 'utf8')));
  const lines = readFileSync(file, 'utf8').split('\n');
  const runs = [];
  lines.forEach((text, line) => {
    for (let column = 0; column < text.length; column++) {
      const source = map.findEntry(line, column).originalSource ?? '';
      if (runs.at(-1)?.source !== source) runs.push({ source, text: '' });
      runs.at(-1).text += text[column];
    }
  });
  const sizeOf = (kept) => gzipped(kept.map(({ text }) => text).join(''));
  const whole = sizeOf(runs);
  return [...new Set(runs.map(({ source }) => source))].filter(Boolean).map((source) => ({
    name: source.replace(/.*node_modules\/|^(\.\.\/)+/, ''),
    bytes: whole - sizeOf(runs.filter((run) => run.source !== source)),
  }));
}

function printRows(rows) {
  for (const { name, bytes } of rows) console.log(`${kB(bytes).padStart(11)}  ${name}`);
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
  printRows(
    process.argv.includes('--why')
      ? sizes.flatMap(({ file }) => costsIn(file)).sort((a, b) => b.bytes - a.bytes)
      : sizes.map(({ file, bytes }) => ({ name: relative(cdn, file), bytes })),
  );
  if (total > limit) process.exitCode = 1;
}
