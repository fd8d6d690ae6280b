import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../../scripts/lib/project.js';

export const PEERS = ['lil-gui', 'tweakpane', 'observable', 'shoelace'];

/** Routes that serve each contender as `/<name>.js`. Ours imports the files that users load. */
export async function contenderRoutes(names) {
  const routes = {};
  for (const name of names) {
    const { outputFiles } = await build({
      entryPoints: [join(root, `bench/contenders/${name}.js`)],
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
      external: ['/dist/*'],
      loader: { '.css': 'text' },
    });
    routes[`/${name}.js`] = outputFiles[0].text;
  }
  return routes;
}

/** Each contender's samples. Each round starts with another one, so that drift hits all alike. */
export async function inTurns(names, rounds, sample) {
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const index of names.keys()) {
      const name = names[(index + round) % names.length];
      samples[name].push(await sample(name));
    }
  }
  return samples;
}
