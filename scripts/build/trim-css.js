import MagicString from 'magic-string';

const CSS_TEMPLATE = /\bcss`[^`]*`/g;
/** A string, which must stay as it is, or a run of spaces and comments. */
const STRING_OR_GAP = /'[^'\n]*'|(?:\s|\/\*[^]*?\*\/)+/g;

// The `}` of a rule starts its line. Any other ends a `${…}`, after which a space may count.
const NEEDS_NO_SPACE_AFTER = /(?:[{;,:(]|\n *})$/;
const NEEDS_NO_SPACE_BEFORE = /^[{})]/;

function trim(code, { 0: css, index: start }) {
  for (const { 0: gap, index } of css.matchAll(STRING_OR_GAP)) {
    if (gap.startsWith("'")) continue;
    const end = index + gap.length;
    const isNeedless =
      NEEDS_NO_SPACE_AFTER.test(css.slice(0, index)) || NEEDS_NO_SPACE_BEFORE.test(css.slice(end));
    if (isNeedless) code.remove(start + index, start + end);
    else if (gap !== ' ') code.update(start + index, start + end, ' ');
  }
}

/** Drops the comments and needless spaces inside Lit's `css` templates, which a minifier takes for text. */
export const trimCss = () => ({
  name: 'trim-css',
  transform(source, id) {
    if (!id.endsWith('.ts')) return null;
    const code = new MagicString(source);
    for (const template of source.matchAll(CSS_TEMPLATE)) trim(code, template);
    if (!code.hasChanged()) return null;
    return { code: code.toString(), map: code.generateMap({ hires: 'boundary' }) };
  },
});
