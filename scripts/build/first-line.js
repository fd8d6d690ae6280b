import MagicString from 'magic-string';

/**
 * A Rollup plugin that starts a chunk with a line. It goes after the minifier, which would remove
 * the same line from Rollup's own `banner`.
 */
export const firstLine = (chunkName, line) => ({
  name: 'first-line',
  renderChunk(source, { name }) {
    if (name !== chunkName) return null;
    const code = new MagicString(source).prepend(`${line}\n`);
    return { code: code.toString(), map: code.generateMap({ hires: 'boundary' }) };
  },
});
