import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vite';

const pages = ['index', 'react/index', 'react/wrappers', 'vue/index', 'svelte/index'];

const input = (names) => names.map((name) => `${import.meta.dirname}/${name}.html`);

// `--mode react-18` builds the wrappers' page alone, with that version.
const react18 = {
  resolve: { alias: { react: 'react-18', 'react-dom': 'react-dom-18' } },
  build: { outDir: 'dist/react-18', rollupOptions: { input: input(['react/wrappers']) } },
};

export default defineConfig(({ mode }) => ({
  base: './',
  plugins: [
    vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('shao-') } } }),
    svelte({ configFile: false }),
  ],
  build: { rollupOptions: { input: input(pages) } },
  ...(mode === 'react-18' && react18),
}));
