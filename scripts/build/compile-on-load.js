import MagicString from 'magic-string';

/** Has V8 compile these chunks whole while they load, and not a function at a time during the first render. */
export const compileOnLoad = (names) => ({
  name: 'compile-on-load',
  renderChunk(source, { name }) {
    if (!names.includes(name)) return null;
    const code = new MagicString(source).prepend('//# allFunctionsCalledOnLoad\n');
    return { code: code.toString(), map: code.generateMap({ hires: true }) };
  },
});
