// Turns a document's fenced blocks into pages that run. The site publishes these files, and the
// docs test runs the same ones. They have no inline script, style or import map, which a strict
// Content-Security-Policy would block.
import { posix } from 'node:path';
import { escapeHtml } from './html.js';
import { blocksIn, isExample } from './markdown.js';

/** From the folder of a document's examples to the root of the site or of the project. */
const toRoot = '../../../';

/** The one entry that examples import and `dist/cdn/` lacks. */
export const parserModule = 'dist/shaoscript/index.js';

/** The list of these widgets opens above the page, so their frame keeps room for it. */
const opensList = /\b(shao-combo|shao-colormap|combo_box|color_map)\b/;

const folderOf = (document) => `docs/examples/${posix.basename(document, '.md').toLowerCase()}`;

/** The page of a document's nth example, counted from 1. */
export const examplePath = (document, number) => `${folderOf(document)}/example-${number}.html`;

const moduleOf = (entry = 'shaolin') =>
  entry === 'shaoscript' ? parserModule : `dist/cdn/${entry}.js`;

/** Points imports of the package at its bundles, wherever an example takes it to be installed. */
const withLocalPaths = (code) =>
  code
    .replace(/(["'])[^"'\s]*dist\/cdn\//g, `$1${toRoot}dist/cdn/`)
    .replace(
      /(?<=\b(?:from|import)[ (]["'])shaolin-elements(?:\/([\w/-]+))?(?=["'])/g,
      (_, entry) => toRoot + moduleOf(entry),
    );

const moduleTag = (code) => `<script type="module">${code}</script>`;

const markupOf = {
  html: (code) => code,
  js: moduleTag,
  shaoscript: (code) => `<shao-dashboard shaoscript="${escapeHtml(code)}"></shao-dashboard>`,
};

/** A block that is no whole page becomes a body, which gets `shaolin.js` unless it loads a bundle. */
function pageOf({ language, code, heading }) {
  const head = `<link rel="icon" href="data:," />
<link rel="stylesheet" href="${toRoot}assets/example.css" />
<script src="${toRoot}assets/example.js" ${opensList.test(code) ? 'data-opens-list' : ''}></script>`;
  const doctype = /^<!doctype html>\s*(<html[^>]*>)?\s*(<head>)?/i;
  if (language === 'html' && doctype.test(code)) return code.replace(doctype, `$&${head}`);
  const loadsBundle = language === 'html' && code.includes('dist/cdn/');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<title>${escapeHtml(heading ?? '')}</title>
${head}
${loadsBundle ? '' : '<script type="module" src="dist/cdn/shaolin.js"></script>'}
<body>
${markupOf[language](code)}`;
}

/** The files of one example, by path. Its inline scripts and styles are among them. */
export function filesOfExample(block, path) {
  const files = {};
  function link(content, extension) {
    const file = path.replace(/\.html$/, `-${Object.keys(files).length + 1}.${extension}`);
    files[file] = content;
    return posix.basename(file);
  }
  // A <template> is matched only to be passed over: <shao-template> applies the styles in it.
  const inline =
    /<template[ >].*?<\/template>|<script( type="module")?>(.*?)<\/script>|<style>(.*?)<\/style>/gs;
  const page = withLocalPaths(pageOf(block)).replace(inline, (whole, type = '', script, style) => {
    if (script !== undefined) return `<script${type} src="${link(script, 'js')}"></script>`;
    if (style !== undefined) return `<link rel="stylesheet" href="${link(style, 'css')}" />`;
    return whole;
  });
  return { ...files, [path]: page };
}

/** The files of all a document's examples, by path, with its `file=NAME` blocks beside them. */
export function filesOfExamples(document, text) {
  const blocks = blocksIn(text);
  const files = {};
  for (const { file, code } of blocks.filter((block) => block.file)) {
    const path = `${folderOf(document)}/${file}`;
    if (path in files) throw new Error(`${document} has two blocks with file=${file}.`);
    files[path] = `${withLocalPaths(code)}\n`;
  }
  const examples = blocks.filter((block) => isExample(block));
  for (const [index, block] of examples.entries()) {
    Object.assign(files, filesOfExample(block, examplePath(document, index + 1)));
  }
  return files;
}
