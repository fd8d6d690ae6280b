import { walk } from 'estree-walker';
import MagicString from 'magic-string';
import { edited } from './edited.js';

// Stands for a `${}` while the pieces of a template are minified as one text.
const hole = '\uE000';

// Not `\s`, which would also match a no-break space.
const spaces = /[ \t\r\n]+/g;
const trimLines = (text) => text.replace(/^[ \t]*\r?\n[ \t\r\n]*|[ \t\r\n]*\n[ \t]*$/g, '');

const cssComment = String.raw`/\*[^]*?\*/`;
const cssVerbatim = String.raw`"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|url\([^)"']*\)|\\[\da-f]{1,6} ?|\\.`;

/** Drops comments and the white space that CSS ignores. */
export function minifyCss(css) {
  const bare = css.replace(new RegExp(`(${cssVerbatim})|${cssComment}`, 'gi'), (match, verbatim) =>
    verbatim ? match : '',
  );
  const squeeze = (code) =>
    code
      .replace(spaces, ' ')
      .replace(/ ?([{};,>]) ?/g, '$1')
      .replace(/([:(]) | ([)!])/g, '$1$2')
      .replace(/;}/g, '}')
      .replace(/(?<![\w.])0\.(?=\d)/g, '.');
  return trimLines(bare)
    .replace(/(\[[\w-]+[~]?=)'([a-z]+)'\]/g, '$1$2]')
    .split(new RegExp(`(${cssVerbatim})`, 'i'))
    .map((piece, index) => (index % 2 ? piece : squeeze(piece)))
    .join('');
}

const quoted = `"[^"]*"|'[^']*'`;
const tagRest = `(?:${quoted}|[^"'>])*>`;
const htmlToken = new RegExp(
  `(<!--[^]*?-->)|(<(pre|textarea|script|style)(?![\\w-])${tagRest})([^]*?</\\3[ \\t\\r\\n]*>)|(</?[a-z]${tagRest})|[ \\t\\r\\n]+`,
  'gi',
);

const squeezeTag = (tag) =>
  tag.replace(
    new RegExp(`(${quoted})|[ \\t\\r\\n]+(>$)?`, 'g'),
    (_, value, end) => value ?? end ?? ' ',
  );

/** Drops comments and shortens white space to one space, which may still separate inline boxes. */
export const minifyHtml = (html) =>
  html.replace(htmlToken, (_, comment, opening, name, content, tag) => {
    if (comment) return '';
    if (opening) return squeezeTag(opening) + content;
    return tag ? squeezeTag(tag) : ' ';
  });

const minifiers = new Map([
  ['css', minifyCss],
  ['html', minifyHtml],
  ['svg', minifyHtml],
]);

/** Minifies the contents of Lit's tagged templates. */
export const templates = () => ({
  name: 'templates',
  transform(source, id) {
    if (!id.endsWith('.ts') || !/\b(css|html|svg)`/.test(source)) return null;
    const code = new MagicString(source);
    walk(this.parse(source), {
      enter({ type, tag, quasi }) {
        const minify = type === 'TaggedTemplateExpression' && minifiers.get(tag.name);
        if (!minify || quasi.quasis.some(({ value }) => value.cooked === null)) return;
        const pieces = minify(quasi.quasis.map(({ value }) => value.cooked).join(hole)).split(hole);
        // An expression stood in a comment.
        if (pieces.length !== quasi.quasis.length) return;
        quasi.quasis.forEach(({ start, end }, index) => {
          if (start < end) code.overwrite(start, end, pieces[index].replace(/\\|`|\$\{/g, '\\$&'));
        });
      },
    });
    return edited(code);
  },
});
