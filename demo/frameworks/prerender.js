// Renders two apps in Node, each into a `.ssr.html` copy of its built page, which then hydrates.
import { readFileSync, writeFileSync } from 'node:fs';
import { createElement } from 'react';
import { renderToString as renderReact } from 'react-dom/server';
import { createServer } from 'vite';
import { createSSRApp } from 'vue';
import { renderToString as renderVue } from 'vue/server-renderer';

const vite = await createServer({
  server: { middlewareMode: true, ws: false, watch: null },
  optimizeDeps: { noDiscovery: true },
});
const load = (id) => vite.ssrLoadModule(id);

const markup = {
  'react/wrappers': renderReact(createElement((await load('/react/WrappedApp.tsx')).App)),
  'vue/index': await renderVue(createSSRApp((await load('/vue/App.vue')).default)),
};
await vite.close();

for (const [page, html] of Object.entries(markup)) {
  const [before, after] = readFileSync(`dist/${page}.html`, 'utf8').split('<div id="app">');
  writeFileSync(`dist/${page}.ssr.html`, `${before}<div id="app">${html}${after}`);
}
