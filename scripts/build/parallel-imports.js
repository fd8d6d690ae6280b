/**
 * A Rollup plugin that has each `import()` ask for its chunk's own imports too. A browser would
 * learn of those only when the chunk has come, a round trip later. The chunk `coreName` is there already.
 */
export const parallelImports = (coreName) => ({
  name: 'parallel-imports',
  renderDynamicImport({ chunk, getTargetChunkImports }) {
    const others = (getTargetChunkImports() ?? [])
      .filter((other) => other.fileName !== chunk.fileName && other.chunk.name !== coreName)
      .map(({ resolvedImportPath }) => `import(${resolvedImportPath})`);
    if (!others.length) return null;
    return { left: 'Promise.all([import(', right: `), ${others}]).then(([first]) => first)` };
  },
});
