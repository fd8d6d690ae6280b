import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'esbuild';
import { root } from '../../../scripts/lib/project.js';

const tags = JSON.parse(readFileSync(join(root, 'custom-elements.json'), 'utf8'))
  .modules.filter(({ path }) => /^dist\/(elements|dashboard)\//.test(path))
  .flatMap(({ declarations }) => declarations.flatMap(({ tagName }) => tagName ?? []));

test('each tag has an entry whose registration survives a bundler', async () => {
  assert.ok(tags.includes('shao-fs'));
  for (const tag of tags) {
    const contents = `import 'shaolin-elements/elements/${tag.replace('shao-', '')}';`;
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: root },
      bundle: true,
      format: 'esm',
      external: ['lit', 'marked', 'dompurify'],
      write: false,
      logLevel: 'error',
    });
    assert.match(outputFiles[0].text, new RegExp(`define\\d*\\("${tag}"`));
  }
});
