const CSS_TEMPLATE = /\bcss`[^`]*`/g;

// Line breaks stay, so that source maps hold.
const trim = (css) =>
  css.replace(/\/\*[^]*?\*\//g, (comment) => comment.replace(/[^\n]/g, '')).replace(/^ +/gm, '');

/** Drops the comments and the indent inside Lit's `css` templates, which a minifier takes for text. */
export const trimCss = () => ({
  name: 'trim-css',
  transform: (code, id) =>
    id.endsWith('.ts') ? { code: code.replace(CSS_TEMPLATE, trim), map: null } : null,
});
