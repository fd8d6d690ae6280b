import { escapeHtml } from '../lib/to-tags.js';

async function fetchFromCdn(file) {
  const response = await fetch(new URL(`../../dist/cdn/${file}`, import.meta.url)).catch(() => {});
  if (!response?.ok) throw new Error(`${file} could not be loaded, so nothing was downloaded.`);
  return response.text();
}

// Only these two can end a script element early, or keep it from ending.
const inScript = (code) => code.replace(/<(?=\/?script)/gi, '\\x3C');

/** A page that needs no other file: the script, its values and the library. */
export async function standalonePage({ title, script, state }) {
  const [library, notices] = await Promise.all(
    ['shaolin.global.js', 'THIRD-PARTY-NOTICES.txt'].map(fetchFromCdn),
  );
  const json = JSON.stringify(state, null, 2).replaceAll('<', '\\u003c');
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

<script type="application/json" id="state">
${json}
</script>

<script type="module">
  const dashboard = document.querySelector('shao-dashboard');
  dashboard.state = document.querySelector('#state').textContent;
  // Put your own function here. It runs when a widget marked with @ changes, and its result is shown.
  dashboard.func = (kwargs) => kwargs;
</script>

<!-- The rest is shaolin-elements, under the MIT licence, and the notices of the packages in it. -->
<script>${inScript(library.replace(/^\/\/# sourceMappingURL=.*$/m, ''))}</script>
<script type="text/plain">
${inScript(notices)}</script>
</body>
</html>
`;
}
