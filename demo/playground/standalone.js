import { thread } from '../../dist/playground/javascript.js';
import { escapeHtml } from '../lib/to-tags.js';

async function fetchFromCdn(file) {
  const response = await fetch(new URL(`../../dist/cdn/${file}`, import.meta.url)).catch(() => {});
  if (!response?.ok) throw new Error(`${file} could not be loaded, so nothing was downloaded.`);
  return response.text();
}

// Only these two can end a script element early, or keep it from ending.
const inScript = (code) => code.replace(/<(?=\/?script)/gi, '\\x3C');

// A textarea gives back any text exactly, and only these need escaping in it.
const inTextarea = (text) => text.replace(/&(?=[#a-z])/gi, '&amp;').replace(/<(?=\/)/g, '&lt;');

const jsonInScript = (value, indent) =>
  JSON.stringify(value, null, indent).replaceAll('<', '\\u003c');

const NO_FUNCTION = {
  text: '',
  setup: `// Put your own function here. It runs when a widget marked with @ changes, and its result is shown.
  dashboard.func = (kwargs) => kwargs;`,
  thread: '',
};

/** The parts of a page that run this module as the playground does: in a worker with no origin. */
const functionParts = (code) => ({
  text: `<!-- The function. Edit it here. -->
<textarea id="function" autocomplete="off" hidden>\n${inTextarea(code)}</textarea>\n\n`,
  setup: `dashboard.func = Shaolin.inWorker(() => {
    const source = encodeURIComponent(JSON.parse(document.querySelector('#thread').textContent));
    const worker = new Worker('data:text/javascript;charset=utf-8,' + source, { type: 'module' });
    worker.postMessage(document.querySelector('#function').value);
    return worker;
  });`,
  thread: `<script type="application/json" id="thread">${jsonInScript(thread.source)}</script>\n`,
});

/** A page that needs no other file: the script, its values, any JavaScript function and the library. */
export async function standalonePage({ title, script, state, code }) {
  const [library, notices] = await Promise.all(
    ['shaolin.global.js', 'THIRD-PARTY-NOTICES.txt'].map(fetchFromCdn),
  );
  const func = code ? functionParts(code) : NO_FUNCTION;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
<style>
  :root { color-scheme: light dark; }
  body { max-width: 44rem; margin: 2rem auto; padding: 0 1rem; font: 15px/1.5 system-ui, sans-serif; }
</style>
</head>
<body>
<main>
<shao-dashboard shaoscript="${escapeHtml(script).replaceAll('"', '&quot;')}"></shao-dashboard>
</main>

${func.text}<script type="application/json" id="state">
${jsonInScript(state, 2)}
</script>

<script type="module">
  const dashboard = document.querySelector('shao-dashboard');
  dashboard.state = document.querySelector('#state').textContent;
  ${func.setup}
</script>

<!-- The rest is shaolin-elements, under the MIT licence, and the notices of the packages in it. -->
${func.thread}<script>${inScript(library.replace(/^\/\/# sourceMappingURL=.*$/m, ''))}</script>
<script type="text/plain">
${inScript(notices)}</script>
</body>
</html>
`;
}
