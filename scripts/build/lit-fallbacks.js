import MagicString from 'magic-string';
import { edited } from './edited.js';

// What Lit does for browsers that lack what the widgets need anyway, and for tools that render
// Lit on a server, which cannot reach a bundle's own copy.
const LIT_FALLBACKS = [
  [/\w+\.ShadowRoot&&.*?"replace"in CSSStyleSheet\.prototype/, 'true'],
  [/\w+\.(reactiveElement|litHtml|litElement)(Polyfill|Hydrate)Support/g, 'undefined'],
  [/\(\w+\.(reactiveElement|litHtml|litElement)Versions\?\?=\[\]\)\.push\("[\d.]+"\)/, 'undefined'],
  // Advice for authors of styles, who have no access to this copy.
  [/"CSSResult is not constructable[^"]*"|"Value passed to 'css' function.*?page security\."/g, ''],
];

export const withoutLitFallbacks = () => ({
  name: 'without-lit-fallbacks',
  transform(source, id) {
    if (!/[\\/](css-tag|reactive-element|lit-html|lit-element)\.js$/.test(id)) return null;
    const code = new MagicString(source);
    for (const [pattern, replacement] of LIT_FALLBACKS) code.replace(pattern, replacement);
    return edited(code);
  },
});
