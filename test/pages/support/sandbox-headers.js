// The headers that docs/playground.md asks of a host. `folder` is served at the path `base`.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export function sendSandboxHeaders({ routes, origin }, folder, base = '/') {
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
