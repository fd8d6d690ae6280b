import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import { allWords } from '../../../dist/shaoscript/words.js';
import { pascalCase, readTags } from '../../../scripts/build/tags.js';
import { root, toPosix } from '../../../scripts/lib/project.js';
import { usePages } from '../../support/page.js';
import { assertLive, installPacked, project, run, scratchFolder } from './support.js';

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));
const locked = (name) => `${name}@${readJson(root, 'node_modules', name, 'package.json').version}`;

const folder = scratchFolder(project);
// The oldest compiler that the manual names, the project's own, and the one that users get today.
const compilers = {
  'typescript-oldest': 'typescript@5.4',
  'typescript-own': locked('typescript'),
  'typescript-latest': 'typescript@latest',
};
const aliases = Object.entries(compilers).map(([name, version]) => `${name}@npm:${version}`);
await installPacked(folder, locked('react'), locked('@types/react'), ...aliases);
const installed = join(folder, 'node_modules/shaolin-elements');
const { server, open } = await usePages({ root: folder });

const tags = readTags();
const tagNames = tags.map(({ tagName }) => tagName);
const runsPython = (tag) => ['shao-kernel', 'shao-python'].includes(tag);
const entries = [
  ...new Set([
    ...Object.entries(readJson(installed, 'package.json').exports)
      .filter(([subpath, target]) => target.types && !subpath.includes('*'))
      .map(([subpath]) => `shaolin-elements${subpath.slice(1)}`),
    ...tags.map(({ entry }) => entry.specifier),
  ]),
];

const fileOf = (entry) =>
  toPosix(createRequire(join(folder, 'main.js')).resolve(entry).slice(installed.length));

const inNode = (code) => run(folder, process.execPath, ['--input-type=module', '--eval', code]);

const bundlers = {
  esbuild: (name, out) =>
    esbuild.build({
      absWorkingDir: folder,
      entryPoints: [name],
      outdir: out,
      bundle: true,
      splitting: true,
      minify: true,
      format: 'esm',
      external: ['react'],
    }),
  async Rollup(name, out) {
    const plugins = [nodeResolve({ browser: true })];
    const bundle = await rollup({ input: join(folder, name), external: ['react'], plugins });
    await bundle.write({ dir: join(folder, out) });
  },
};

let count = 0;

/** The tags that a page has after it has loaded a bundle of this code. */
async function tagsAfter(t, bundle, code) {
  const name = `entry-${++count}`;
  writeFileSync(join(folder, `${name}.js`), code);
  await bundle(`${name}.js`, name);
  server.routes['/empty.html'] =
    '<script type="importmap">{"imports":{"react":"/react.js"}}</script>';
  const { page, errors } = await open(t, '/empty.html');
  await page.evaluate((url) => import(url).then(() => {}), `/${name}/${name}.js`);
  assert.deepEqual(errors, []);
  return page.evaluate((names) => names.filter((tag) => customElements.get(tag)), tagNames);
}

const react = await esbuild.build({
  stdin: {
    contents: `export { createElement, forwardRef, useCallback, useEffect, useImperativeHandle,
      useLayoutEffect, useRef } from 'react';`,
    resolveDir: folder,
  },
  bundle: true,
  format: 'esm',
  write: false,
});
server.routes['/react.js'] = react.outputFiles[0].text;

test('a dashboard runs from the packed package', async (t) => {
  await bundlers.esbuild('main.js', 'out');
  await assertLive(await open(t, '/'));
});

test('every entry but Jupyter can be imported in Node, with no DOM and no output', async () => {
  const loadable = entries.filter((entry) => !entry.endsWith('/jupyter'));
  assert.ok(loadable.includes('shaolin-elements/react'));
  // One import can leave globals that another needs, so the optional parts each get a process.
  const isTag = (entry) => entry.includes('/elements/');
  const groups = [loadable.filter(isTag), ...loadable.filter((e) => !isTag(e)).map((e) => [e])];
  for (const group of groups) {
    const imports = group.map((entry) => `import '${entry}';`).join('');
    const { output } = await inNode(`${imports} console.log(typeof document, typeof window);`);
    assert.equal(output, 'undefined undefined\n', group[0]);
  }
});

test('there is a React component for every tag but those that run Python', async () => {
  const { stdout } = await inNode(
    `console.log(JSON.stringify(Object.keys(await import('shaolin-elements/react'))))`,
  );
  const wanted = tagNames.filter((tag) => !runsPython(tag)).map(pascalCase);
  assert.deepEqual(JSON.parse(stdout).sort(), wanted.sort());
});

test('the declarations of every entry are sound', async () => {
  // Vue's and Svelte's need those packages, and the apps check them.
  const typed = entries.filter((entry) => !/\/types\/(vue|svelte)$/.test(entry));
  const lines = typed.map((entry, index) => `export * as entry${index} from '${entry}';`);
  lines.push(
    `export const value: number = document.createElement('shao-fs').value;`,
    '// @ts-expect-error',
    `document.createElement('shao-fs').value = 'text';`,
  );
  writeFileSync(join(folder, 'types.ts'), lines.join('\n'));
  const options = '--noEmit --strict --module nodenext --target es2022'.split(' ');
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  await run(folder, process.execPath, [tsc, ...options, 'types.ts']);
});

for (const name of Object.keys(compilers)) {
  test(`the programs in test/types compile with ${name}, but for the lines that must fail`, async () => {
    cpSync(join(root, 'test/types'), join(folder, 'programs'), { recursive: true });
    const tsc = join(folder, 'node_modules', name, 'bin/tsc');
    await run(folder, process.execPath, [tsc, '--project', 'programs']);
  });
}

test('a package can export what the library infers, and have its own declarations', async () => {
  const script = allWords().map(({ keywords: [word] }) => `@${word}$N=${word}`);
  const program = `import { dashboard, interact, shaoscript, tuple } from 'shaolin-elements';
    export const board = dashboard(${JSON.stringify(script.join('\n'))});
    export const { kwargs, components } = board;
    export const made = interact(() => {}, { a: [0, 5], b: ['x'], c: shaoscript('fr') });
    export const choice = shaoscript("sm$o=['a']"), bounds = tuple(0, 1);`;
  writeFileSync(join(folder, 'library.ts'), program);
  const options = '--declaration --emitDeclarationOnly --strict --module nodenext'.split(' ');
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  await run(folder, process.execPath, [tsc, ...options, 'library.ts']);
  assert.match(readFileSync(join(folder, 'library.d.ts'), 'utf8'), /fs: .*ShaoFloatSlider/);
});

test('the modules import only packages that package.json names', async () => {
  const { dependencies, peerDependencies } = readJson(installed, 'package.json');
  const { metafile } = await esbuild.build({
    stdin: {
      contents: entries.map((entry, i) => `export * as e${i} from '.${fileOf(entry)}';`).join(''),
      resolveDir: installed,
    },
    bundle: true,
    packages: 'external',
    metafile: true,
    write: false,
    logLevel: 'error',
  });
  const used = Object.values(metafile.inputs)
    .flatMap(({ imports }) => imports)
    .filter(({ external, path }) => external && /^[@\w]/.test(path))
    .map(({ path }) => /^(@[^/]+\/)?[^/]+/.exec(path)[0]);
  assert.ok(used.includes('lit'));
  const named = { ...dependencies, ...peerDependencies };
  assert.deepEqual(
    [...new Set(used)].filter((name) => !named[name]),
    [],
  );
});

test('source maps are there, and hold their sources', () => {
  const scripts = readdirSync(join(installed, 'dist'), { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .map((file) => join(installed, 'dist', file));
  const mapOf = (file) => /^\/\/# sourceMappingURL=(.*)$/m.exec(readFileSync(file, 'utf8'))?.[1];
  for (const file of ['index.js', 'cdn/shaolin.js', 'cdn/shaolin.global.js']) {
    assert.ok(mapOf(join(installed, 'dist', file)), file);
  }
  for (const file of scripts.filter(mapOf)) {
    const { sources, sourcesContent } = readJson(dirname(file), mapOf(file));
    assert.equal(sourcesContent.filter((text) => text !== null).length, sources.length, file);
  }
});

test('the manifest points at files of the package, and VS Code’s data has every tag', () => {
  for (const { path } of readJson(installed, 'custom-elements.json').modules) {
    assert.ok(existsSync(join(installed, path)), path);
  }
  const data = readJson(installed, 'dist/vscode.html-custom-data.json');
  assert.deepEqual(
    data.tags.map(({ name }) => name),
    tagNames,
  );
  const { attributes } = data.tags.find(({ name }) => name === 'shao-fs');
  const wordsFor = (wanted) =>
    attributes.find(({ name }) => name === wanted).values?.map(({ name }) => name);
  assert.deepEqual(wordsFor('orientation').sort(), ['horizontal', 'vertical']);
  assert.deepEqual(wordsFor('continuous-update'), ['true', 'false']);
  assert.equal(wordsFor('max'), undefined);
});

for (const [name, bundle] of Object.entries(bundlers)) {
  test(`${name} keeps the registrations of imports that name nothing`, async (t) => {
    const code = ['', '/controls', '/data', '/params', '/state-manager', '/template']
      .map((subpath) => `import 'shaolin-elements${subpath}';`)
      .join('');
    const wanted = tagNames.filter((tag) => !runsPython(tag));
    assert.deepEqual(await tagsAfter(t, bundle, code), wanted);
  });

  test(`${name} takes one tag for one entry or one React component`, async (t) => {
    assert.deepEqual(await tagsAfter(t, bundle, `import 'shaolin-elements/elements/fs';`), [
      'shao-fs',
    ]);
    const component = `export { ShaoDd } from 'shaolin-elements/react';`;
    assert.deepEqual(await tagsAfter(t, bundle, component), ['shao-dd']);
  });
}

test('a bundle keeps the kernel’s registration', async (t) => {
  const code = `import 'shaolin-elements/jupyter';`;
  assert.ok((await tagsAfter(t, bundlers.esbuild, code)).includes('shao-kernel'));
});

test('a bundle keeps the registration of <shao-python>', async (t) => {
  const code = `import 'shaolin-elements/pyodide';`;
  assert.ok((await tagsAfter(t, bundlers.esbuild, code)).includes('shao-python'));
});
