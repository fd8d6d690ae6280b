import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../../scripts/lib/project.js';
import { installPacked, run, scratchFolder } from '../package/support.js';
import { FRAMEWORK_DEMOS } from './demos.js';
import { useWebKit } from './support.js';

const folder = scratchFolder();
cpSync(join(root, 'demo/frameworks'), folder, {
  recursive: true,
  filter: (path) => !/^(node_modules|dist|.*\.tgz)$/.test(basename(path)),
});
await installPacked(folder);
await run(folder, 'npm', ['exec', '--no', '--', 'vite', 'build', '--outDir', 'site/frameworks']);
const { visit } = await useWebKit(join(folder, 'site'));

for (const [name, demo] of Object.entries(FRAMEWORK_DEMOS)) {
  test(`${name} works in WebKit`, () => visit(`/${name}`, demo));
}
