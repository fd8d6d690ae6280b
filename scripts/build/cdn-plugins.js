import terser from '@rollup/plugin-terser';
import { transform } from 'esbuild';
import { walk } from 'estree-walker';
import MagicString from 'magic-string';

function replace(source, pattern, replacement) {
  const code = new MagicString(source).replace(pattern, replacement);
  return { code: code.toString(), map: code.generateMap({ hires: 'boundary' }) };
}

/** esbuild copies its decorator helper into every file. This leaves one copy. */
export function sharedDecorate() {
  const helperId = '\0decorate';
  const helper = /^var __defProp = .*\nvar __getOwnPropDesc = .*\nvar __decorateClass = [^]*?^};$/m;
  let helperSource;
  return {
    name: 'shared-decorate',
    resolveId: (source) => (source === helperId ? helperId : null),
    load: (id) => (id === helperId ? `${helperSource}\nexport { __decorateClass };` : null),
    transform(source, id) {
      const found = id.endsWith('.ts') && helper.exec(source)?.[0];
      if (!found || /__defProp|__getOwnPropDesc/.test(source.replace(found, ''))) return null;
      helperSource = found;
      return replace(source, found, `import { __decorateClass } from ${JSON.stringify(helperId)};`);
    },
  };
}

/** JupyterLab reads a configuration file through `eval('require')`, which only Node can reach. */
export const withoutJupyterEval = () => ({
  name: 'without-jupyter-eval',
  transform(source, id) {
    if (!/@jupyterlab[\\/]coreutils[\\/]lib[\\/]pageconfig\.js$/.test(id)) return null;
    return replace(source, "eval('require')(fullPath)", 'null');
  },
});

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
    return { code: code.toString(), map: code.generateMap({ hires: 'boundary' }) };
  },
});

/** One keyword for all declarations is shorter, and lets more of them be joined. */
export const letForConst = () => ({
  name: 'let-for-const',
  renderChunk(source) {
    const code = new MagicString(source);
    walk(this.parse(source), {
      enter({ kind, start }) {
        if (kind === 'const') code.overwrite(start, start + kind.length, 'let');
      },
    });
    return { code: code.toString(), map: code.generateMap({ hires: 'boundary' }) };
  },
});

/** Has V8 compile these chunks whole while they load, and not a function at a time during the first render. */
export const compileOnLoad = (names) => ({
  name: 'compile-on-load',
  renderChunk(source, { name }) {
    if (!names.includes(name)) return null;
    const code = new MagicString(source).prepend('//# allFunctionsCalledOnLoad\n');
    return { code: code.toString(), map: code.generateMap({ hires: true }) };
  },
});

/** Fails the build if a bundle makes code from text, which a Content-Security-Policy forbids. */
export const noEval = () => ({
  name: 'no-eval',
  renderChunk(code, { name }) {
    if (!/\b(eval|Function)\b/.test(code)) return null;
    const fail = (message) => this.error(message);
    walk(this.parse(code), {
      enter({ callee, start }) {
        const called = callee?.expressions?.at(-1) ?? callee;
        if (!['eval', 'Function'].includes(called?.name ?? called?.property?.name)) return;
        fail(`The ${name} bundle makes code from text: ${code.slice(start, start + 80)}`);
      },
    });
    return null;
  },
});

const esbuildMinify = (format) => ({
  name: 'esbuild-minify',
  async renderChunk(source) {
    const { code, map } = await transform(source, {
      minify: true,
      legalComments: 'none',
      sourcemap: true,
      ...(format === 'es' && { format: 'esm' }),
    });
    return { code, map };
  },
});

/** Terser's output is smaller, and esbuild's comes sooner. */
export const minify = ({ quick, format }) =>
  quick
    ? esbuildMinify(format)
    : terser({
        ecma: 2022,
        compress: { passes: 3, unsafe: true, unsafe_arrows: true, keep_fargs: false },
        // A classic script is read in the encoding of its page.
        format: { comments: false, ascii_only: format !== 'es' },
        maxWorkers: 2,
      });
