import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { root } from '../../../scripts/lib/project.js';
import { filesOfExamples } from '../../../scripts/site/examples.js';
import { usePages } from '../../support/page.js';
import { sendSandboxHeaders } from './sandbox-headers.js';

export const base = '/some/base%20path/';

const POLICY = "default-src 'self'; img-src 'self' data:";
export const strictPolicy = { 'content-security-policy': POLICY };

/** Routes that serve a document's examples as the site has them, with no need to build the site. */
export function exampleRoutes(document, text) {
  const files = filesOfExamples(document, text);
  for (const asset of ['assets/example.js', 'assets/example.css']) {
    files[asset] = readFileSync(join(root, 'scripts/site', asset));
  }
  return Object.fromEntries(Object.entries(files).map(([path, body]) => [`/${path}`, body]));
}

/** `usePages` for the static site, built from dist/ and served at `base` under a strict policy. */
export async function useSite() {
  const host = mkdtempSync(join(tmpdir(), 'shaolin-site-'));
  after(() => rmSync(host, { recursive: true }));
  const folder = join(host, decodeURI(base));
  execFileSync(process.execPath, [join(root, 'scripts/site.js'), folder, '--no-build']);
  const routes = {};
  // A worker is under the policy that comes with its own file, and only Python's needs more.
  for (const file of readdirSync(join(folder, 'dist/cdn/chunks'))) {
    if (!file.startsWith('pyodide-thread-')) continue;
    routes[`${decodeURI(base)}dist/cdn/chunks/${file}`] = {
      body: readFileSync(join(folder, 'dist/cdn/chunks', file)),
      headers: { 'content-security-policy': `${POLICY}; script-src 'self' 'wasm-unsafe-eval'` },
    };
  }
  const pages = await usePages({ root: host, headers: { ...strictPolicy }, routes });
  sendSandboxHeaders(pages.server, folder, base);
  return { folder, ...pages };
}
