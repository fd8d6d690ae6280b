// Markdown with TeX between `$$`. A single `$` is too often a price to start a formula.
import { css, unsafeCSS } from 'lit';
import { Marked, type TokenizerAndRendererExtension } from 'marked';
import temml from 'temml';
import temmlStyles from 'temml/dist/Temml-Local.css';
import { messageOf } from '../../core/errors.js';
import { danger } from '../base/theme.js';
import type { Converter } from './markup.js';
import { sanitize } from './sanitize.js';

const styles = [
  // Its one font has only script capitals and primes, which the system's math font has too.
  unsafeCSS(temmlStyles.replace(/@font-face\s*{[^}]*}/, '')),
  css`
    [part='target'] {
      counter-reset: tmlEqnNo;
    }
    math {
      font-size: 1.1em;
      overflow-wrap: normal;
    }
    div[data-formula] {
      margin-block: 1em;
      padding-block: 0.25em;
      overflow: auto hidden;
    }
    .faulty {
      color: ${danger};
      white-space: pre-wrap;
    }
  `,
];

// Two dollars, no more, on each side of something. No formula has an empty line or a backtick.
const TEX = String.raw`\$\$(?!\$)((?:(?!\$\$|\n[ \t]*\n)[^\\\x60]|\\[^])+)\$\$(?![$\d])`;
const ALONE = new RegExp(String.raw`^ {0,3}${TEX}[ \t]*(?:\n|$)`);
const IN_TEXT = new RegExp(`^${TEX}`);
const ANYWHERE = new RegExp(TEX, 'g');
// More dollars in a row are a rating or a rule, and no pair of them starts a formula.
const DOLLARS = /^\${3,}/;

/** Leaves an element with the TeX as its text, which can pass the sanitiser. */
const placeholder = (tag: string, tex: string): string =>
  Object.assign(document.createElement(tag), { textContent: tex }).outerHTML.replace(
    '>',
    ' data-formula>',
  );

const formulaAlone: TokenizerAndRendererExtension = {
  name: 'formulaAlone',
  level: 'block',
  // A formula on lines of its own ends the paragraph before it.
  start: (source) => /\n(?= {0,3}\$\$)/.exec(source)?.index,
  tokenizer(source) {
    const [raw, tex] = ALONE.exec(source) ?? [];
    return raw && tex!.trim() ? { type: 'formulaAlone', raw, tex } : undefined;
  },
  renderer: ({ tex }) => placeholder('div', tex as string),
};

const formulaInText: TokenizerAndRendererExtension = {
  name: 'formulaInText',
  level: 'inline',
  start: (source) => source.indexOf('$$'),
  tokenizer(source) {
    const dollars = DOLLARS.exec(source)?.[0];
    if (dollars) return { type: 'text', raw: dollars, text: dollars };
    const [raw, tex] = IN_TEXT.exec(source) ?? [];
    return raw && tex!.trim() ? { type: 'formulaInText', raw, tex } : undefined;
  },
  renderer: ({ tex }) => placeholder('span', tex as string),
};

const markdown = new Marked({
  extensions: [formulaAlone, formulaInText],
  // A `*` in a formula must not end the emphasis around it.
  hooks: { emStrongMask: (source) => source.replace(ANYWHERE, (tex) => 'a'.repeat(tex.length)) },
  tokenizer: {
    // A line with only `=` in a formula must not make a heading. False means "as usual".
    lheading(source) {
      const heading = this.rules.block.lheading.exec(source)?.[0] ?? '';
      return heading.split('$$').length % 2 ? false : undefined;
    },
  },
});

function typeset(place: Element, macros: Record<string, unknown>): void {
  const tex = place.textContent;
  const displayMode = place.localName === 'div';
  try {
    // Temml's `render` refuses a page without a doctype. Markup would need `unsafe-inline` styles.
    const tree = temml.__renderToMathMLTree(tex, { displayMode, macros, throwOnError: true });
    place.replaceChildren(tree.toNode() as Node);
  } catch (error) {
    place.className = 'faulty';
    const [reason] = messageOf(error)
      .trim()
      .split(/ at (?:position|end of input)/);
    place.textContent = `$$${tex}$$ (${reason})`;
  }
}

export const markdownWithFormulas: Converter = (source, host) => {
  host.useStyles(styles);
  const nodes = sanitize(markdown.parse(source, { async: false }));
  // A macro that one formula defines with \gdef holds in those after it.
  const macros = {};
  for (const place of nodes.querySelectorAll('[data-formula]')) typeset(place, macros);
  return nodes;
};
