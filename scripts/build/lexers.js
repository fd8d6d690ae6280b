const asSource = (value) => JSON.stringify(value);

/** The fields of a rule that a lexer with one state reads. */
const ruleSource = ({ defaultType, lineBreaks, fallback }) =>
  asSource({ defaultType, ...(lineBreaks && { lineBreaks }), ...(fallback && { fallback }) });

function lexerSource({ re, groups, fast, error }) {
  // A rule that matches one character could be in `fast`, but only ahead of all patterns.
  if (Object.keys(fast).length) throw new Error('Put rules of one character after the patterns.');
  const state = `{ regexp: ${re}, groups: [${groups.map(ruleSource)}], fast: {}, error: ${ruleSource(error)} }`;
  return `/* @__PURE__ */ new moo.Lexer({ start: ${state} }, 'start')`;
}

/** Runs moo's compiler on tokens.ts at build time, so that pages get only its lexer. */
export const lexers = () => ({
  name: 'lexers',
  async transform(source, id) {
    if (!/shaoscript[\\/]tokens\.ts$/.test(id)) return null;
    const runnable = source.replace('"moo"', asSource(import.meta.resolve('moo')));
    const compiled = await import(`data:text/javascript,${encodeURIComponent(runnable)}`);
    const lines = Object.entries(compiled).map(
      ([name, lexer]) => `export const ${name} = ${lexerSource(lexer)};`,
    );
    return { code: ["import moo from 'moo';", ...lines].join('\n'), map: { mappings: '' } };
  },
});
