const NO_CSS_PARSER = '\0no-css-parser';

/** Leaves out of Python's engine what only drawing needs. */
export const withoutDrawing = () => ({
  name: 'without-drawing',
  // Of what loads on first use, it needs only the check of a number format.
  resolveDynamicImport: (id) => (id === 'd3-format' ? null : false),
  // linkedom reads `<style>` elements with this, which is large and needs `Intl`.
  resolveId: (id) => (id === 'cssomnom/parse' ? NO_CSS_PARSER : null),
  load: (id) => (id === NO_CSS_PARSER ? 'export const parse = undefined;' : null),
});
