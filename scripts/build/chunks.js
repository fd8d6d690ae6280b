// How Rollup's output is split into files, and what they are called.
import { basename, dirname, extname, resolve } from 'node:path';

/** The path in dist/ of a module that Rollup preserves. */
export function moduleFileName({ name, facadeModuleId }) {
  // npm leaves any folder named node_modules out of a package.
  const path = name.replace(/.*node_modules\//, 'vendor/');
  // A grammar or a Python file keeps its extension, since a TypeScript file may have the same name.
  const extension = /\.(ne|py)$/.exec(facadeModuleId)?.[0] ?? '';
  return `${path.endsWith(extension) ? path : path + extension}.js`;
}

/** A chunk is named after its file, or after its folder if the file is an index. */
export function chunkFileName({ name, facadeModuleId: id }) {
  const readable = name === 'index' && id ? basename(dirname(id), extname(id)) : name;
  return `chunks/${readable.replace(/[^\w-]/g, '-')}-[hash].js`;
}

function staticImportsOf(entry, getModuleInfo) {
  const ids = new Set(getModuleInfo(resolve(entry)).importedIds);
  for (const id of ids) for (const next of getModuleInfo(id).importedIds) ids.add(next);
  return ids;
}

/**
 * Output options that put all that an entry imports in one chunk, which loads sooner than many. It
 * takes `{ chunkName: entry }`. What several of them import goes in the first.
 */
export function oneChunkEach(entries, { withEntry = false } = {}) {
  let members;
  function manualChunks(id, { getModuleInfo }) {
    members ??= Object.entries(entries).map(([name, entry]) => {
      const ids = staticImportsOf(entry, getModuleInfo);
      return { name, ids: withEntry ? ids.add(resolve(entry)) : ids };
    });
    return members.find(({ ids }) => ids.has(id))?.name;
  }
  return { manualChunks, onlyExplicitManualChunks: true };
}

/** A plugin that rewrites chunks, kept to the one of this name. */
export const onlyInChunk = (chunkName, plugin) => ({
  name: plugin.name,
  renderChunk(code, chunk, ...rest) {
    return chunk.name === chunkName ? plugin.renderChunk.call(this, code, chunk, ...rest) : null;
  },
});
