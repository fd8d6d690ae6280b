import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles, root } from '../lib/project.js';

/** The files that become the package's modules. */
export const sourceFiles = () =>
  listFiles('src', /(?<!\.d)\.ts$/).filter((file) => !/^src\/(cdn|notebook)\//.test(file));

const { dependencies, peerDependencies } = JSON.parse(readFileSync(join(root, 'package.json')));

/** Whether an import is of a package that npm installs with ours. Any other package is built in. */
export const isInstalledByUsers = (id) =>
  Object.keys({ ...dependencies, ...peerDependencies }).some(
    (name) => id === name || id.startsWith(`${name}/`),
  );

export const distPath = (source) => source.replace(/^\/?src\//, 'dist/').replace(/\.ts$/, '.js');

/** Each public tag that can be loaded alone, without its `shao-`, and the file that defines it. */
export function tagFiles() {
  const entries = listFiles('src/elements', /\.ts$/).flatMap((file) => {
    const tags = readFileSync(join(root, file), 'utf8').matchAll(/\* +@tagname shao-([\w-]+)/g);
    return Array.from(tags, ([, tag]) => [tag, file]);
  });
  // A dashboard needs the parser and every widget, so its entry is the main one.
  return Object.fromEntries(entries.filter(([tag]) => tag !== 'dashboard'));
}
