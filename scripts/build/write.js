import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { rollup } from 'rollup';

const fatal = ['UNRESOLVED_IMPORT', 'MISSING_EXPORT', 'MISSING_GLOBAL_NAME', 'CIRCULAR_CHUNK'];

function onwarn(warning, warn) {
  if (fatal.includes(warning.code)) throw new Error(warning.message);
  const files = warning.ids ?? [warning.id ?? ''];
  const inDependency = files.every((file) => file.includes('node_modules'));
  // A file of types alone is empty once they are stripped.
  if (!inDependency && warning.code !== 'EMPTY_BUNDLE') warn(warning);
}

/** Runs a Rollup configuration and gives the chunks that it wrote. */
export async function writeBundle({ output, ...input }) {
  const bundle = await rollup({ ...input, onwarn });
  return (await bundle.write(output)).output;
}

export function writeText(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}
