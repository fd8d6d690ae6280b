import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { buildSync } from 'esbuild';
import { root, toPosix } from '../lib/project.js';
import { contentsOf } from './contents.js';
import { filesOfExamples, parserModule } from './examples.js';
import { pageFor } from './html.js';
import { manualPage } from './manual-page.js';
import { documents } from './markdown.js';
import { withNavigation } from './navigation.js';

// Pages reach each other and the bundles by relative paths, so these keep their places.
const copied = ['demo', 'docs', 'dist/cdn', 'dist/playground', 'LICENSE'];
// The framework apps have builds of their own, the playground's editor and threads are in their
// bundles, and Markdown becomes pages.
const leftOut =
  /^demo\/(frameworks|playground\/(editor|threads))$|^docs\/.*\.md$|\/(\.[^/]+|__pycache__)$/;

const read = (file) => readFileSync(join(root, file), 'utf8');

/** The files that are made and not copied, by path. */
function madeFiles() {
  const contents = contentsOf(read('README.md'), read('demo/index.html'));
  // Without this file, GitHub Pages leaves out those whose names start with an underscore.
  const files = { '.nojekyll': '' };
  for (const document of documents) {
    const text = read(document);
    files[pageFor(document)] = manualPage(document, text, contents);
    Object.assign(files, filesOfExamples(document, text));
  }
  for (const { path } of contents.demos.flatMap(({ pages }) => pages)) {
    files[path] = withNavigation(read(path), contents, path);
  }
  return files;
}

export function writeSite(folder) {
  const files = madeFiles();
  const filter = (file) => !leftOut.test(toPosix(relative(root, file)));
  for (const path of copied)
    cpSync(join(root, path), join(folder, path), { recursive: true, filter });
  cpSync(join(root, 'scripts/site/assets'), join(folder, 'assets'), { recursive: true });
  buildSync({
    entryPoints: [join(root, parserModule)],
    outfile: join(folder, parserModule),
    bundle: true,
    format: 'esm',
  });
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}
