import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { listFiles, root } from '../../../scripts/lib/project.js';
import { sendSandboxHeaders } from '../support/sandbox-headers.js';
import { FRAMEWORK_DEMOS, KERNEL_DEMOS, STATIC_DEMOS } from './demos.js';
import { useWebKit } from './support.js';

const { server, visit } = await useWebKit(root);
sendSandboxHeaders(server, root);

test('every page under demo/ has a row in demos.js', () => {
  // A template's file is a part of a page, and has no doctype.
  const isPage = (file) => /^\s*<!doctype/i.test(readFileSync(join(root, file), 'utf8'));
  // The playground's row uses the frame in sandbox/.
  const pages = listFiles('demo', /^(?!.*\/(node_modules|dist|sandbox)\/).*\.html$/).filter(isPage);
  const rows = Object.keys({ ...STATIC_DEMOS, ...KERNEL_DEMOS, ...FRAMEWORK_DEMOS });
  assert.deepEqual(rows.map((name) => `demo/${name}`).sort(), pages);
});

for (const [name, demo] of Object.entries(STATIC_DEMOS)) {
  test(`${name} works in WebKit`, () => visit(`/demo/${name}`, demo));
}
