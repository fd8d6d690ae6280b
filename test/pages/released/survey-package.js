// The part of the survey that reads the package's files, entries and manifest.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { toPosix } from '../../../scripts/lib/project.js';

const readJson = (folder, file) => JSON.parse(readFileSync(join(folder, file), 'utf8'));

export const publicTags = (folder) =>
  readJson(folder, 'custom-elements.json')
    .modules.flatMap(({ declarations }) => declarations)
    .filter(({ tagName }) => tagName);

/** The files of dist/cdn/ that a page may name. Chunks and source maps come and go. */
export const cdnFiles = (folder) =>
  readdirSync(join(folder, 'dist/cdn'), { recursive: true })
    .map(toPosix)
    .filter((file) => /\.(js|txt)$/.test(file) && !file.includes('chunks/'));

/** The file that Node or a bundler finds for an import, if there is one. */
function resolveImport(folder, specifier) {
  try {
    return createRequire(join(folder, 'package.json')).resolve(specifier);
  } catch {
    return undefined;
  }
}

/** Each import that the package offers, with its file. */
function importsOf(folder) {
  const { name, exports } = readJson(folder, 'package.json');
  const subpaths = [
    ...Object.keys(exports).filter((subpath) => !subpath.includes('*')),
    ...publicTags(folder).map(({ tagName }) => `./elements/${tagName.replace('shao-', '')}`),
    ...cdnFiles(folder).map((file) => `./dist/cdn/${file}`),
  ];
  return subpaths
    .map((subpath) => name + subpath.slice(1))
    .map((specifier) => ({ specifier, file: resolveImport(folder, specifier) }))
    .filter(({ file }) => file);
}

/** The imports that are modules for a bundler, and so have declarations. */
export const moduleEntries = (folder) =>
  importsOf(folder).filter(
    ({ specifier, file }) => file.endsWith('.js') && !specifier.includes('/dist/cdn/'),
  );

export const surveyFiles = (folder) => [
  ['package imports', importsOf(folder).map(({ specifier }) => specifier)],
];

/** What each entry's JavaScript exports, as a bundler sees it. */
export async function surveyEntries(folder) {
  const entries = moduleEntries(folder);
  const { metafile } = await build({
    absWorkingDir: folder,
    entryPoints: [...new Set(entries.map(({ file }) => file))],
    outdir: 'unwritten',
    bundle: true,
    splitting: true,
    format: 'esm',
    packages: 'external',
    metafile: true,
    write: false,
    logLevel: 'error',
  });
  const outputs = Object.values(metafile.outputs);
  return entries.map(({ specifier, file }) => [
    `${specifier} exports`,
    outputs.find(({ entryPoint }) => entryPoint && resolve(folder, entryPoint) === file).exports,
  ]);
}

const LISTS = {
  attributes: 'attributes',
  events: 'events',
  slots: 'slots',
  cssParts: 'parts',
  cssProperties: 'CSS variables',
};

/** What custom-elements.json tells editors and frameworks of each tag. */
export const surveyManifest = (folder) =>
  publicTags(folder).flatMap((tag) =>
    Object.entries(LISTS).map(([list, title]) => [
      `<${tag.tagName}> documented ${title}`,
      (tag[list] ?? []).map(({ name }) => name || '(default)'),
    ]),
  );
