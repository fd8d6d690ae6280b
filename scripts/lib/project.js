import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url)).replace(/[\\/]$/, '');

export const inCI = !['', 'false', '0'].includes(process.env.CI ?? '');

export const toPosix = (path) => path.split(sep).join('/');

/** The files under a project folder that match, as sorted paths from the project root. */
export function listFiles(folder, pattern) {
  return readdirSync(join(root, folder), { recursive: true })
    .map((file) => toPosix(join(folder, file)))
    .filter((file) => pattern.test(file))
    .sort();
}
