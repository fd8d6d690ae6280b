import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { root } from '../../../scripts/lib/project.js';
import { usePages } from '../../support/page.js';

export const base = '/some/base%20path/';

/** Sends the headers that docs/playground.md asks of a host. */
function allowSandbox({ routes, origin }, folder) {
  function serve(path, headers) {
    routes[decodeURI(base) + path] = () => ({ headers, body: readFileSync(join(folder, path)) });
  }
  serve('demo/playground/sandbox/frame.html', {
    'content-security-policy': `default-src ${origin} data: 'wasm-unsafe-eval'`,
  });
  for (const file of readdirSync(join(folder, 'dist/playground/pyodide'))) {
    serve(`dist/playground/pyodide/${file}`, { 'access-control-allow-origin': '*' });
  }
}

/** `usePages` for the static site, built from dist/ and served at `base` under a strict policy. */
export async function useSite() {
  const host = mkdtempSync(join(tmpdir(), 'shaolin-site-'));
  after(() => rmSync(host, { recursive: true }));
  const folder = join(host, decodeURI(base));
  execFileSync(process.execPath, [join(root, 'scripts/site.js'), folder, '--no-build']);
  const headers = { 'content-security-policy': "default-src 'self'; img-src 'self' data:" };
  const pages = await usePages({ root: host, headers });
  allowSandbox(pages.server, folder);
  return { folder, ...pages };
}
