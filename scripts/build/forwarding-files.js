import { distPath, tagFiles } from './sources.js';

/** A Rollup plugin that adds files which only re-export another. It takes `{ file: target }`. */
export const forwardingFiles = (targets) => ({
  name: 'forwarding-files',
  generateBundle() {
    for (const [fileName, target] of Object.entries(targets)) {
      this.emitFile({ type: 'asset', fileName, source: `export * from '${target}';\n` });
    }
  },
});

/** Adds dist/tags/, a file for each tag, so that one pattern in package.json exports them all. */
export function tagEntries() {
  const files = Object.entries({ ...tagFiles(), dashboard: 'src/index.ts' });
  const targets = files.flatMap(([tag, file]) => {
    const target = distPath(file).replace('dist/', '../');
    return [`tags/${tag}.js`, `tags/${tag}.d.ts`].map((entry) => [entry, target]);
  });
  return forwardingFiles(Object.fromEntries(targets));
}
