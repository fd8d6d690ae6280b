/** What a Rollup hook returns for a MagicString that it has changed. */
export const edited = (code) => ({
  code: code.toString(),
  map: code.generateMap({ hires: 'boundary' }),
});
