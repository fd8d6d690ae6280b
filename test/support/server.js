import { once } from 'node:events';
import { readFile, stat } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, resolve, sep } from 'node:path';
import { root as projectRoot } from '../../scripts/lib/project.js';

const types = {
  '.css': 'text/css; charset=utf-8',
  '.csv': 'text/csv; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.mjs': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
};

const typeOf = (path) => types[extname(path) || '.html'] ?? 'text/plain; charset=utf-8';

async function fromDisk(root, path) {
  const file = join(root, path.endsWith('/') ? `${path}index.html` : path);
  const found = file.startsWith(root + sep) && (await stat(file).catch(() => null));
  if (!found) {
    // Browsers ask for an icon unprompted, and log an error if there is none.
    return path === '/favicon.ico' ? { status: 204 } : { status: 404, body: 'Not found' };
  }
  if (found.isDirectory()) return { status: 302, headers: { location: `${encodeURI(path)}/` } };
  return { body: await readFile(file), headers: { 'content-type': typeOf(file) } };
}

/**
 * Serves a folder on a free loopback port. `headers` go on every response. `routes` maps a path to
 * a body, to `{ status, headers, body }`, or to a function of the request that gives either; both
 * may be changed while the server runs. `requests` lists the paths asked for, and `notFound` those
 * that got a 404.
 */
export async function startServer({ root = projectRoot, headers = {}, routes = {} } = {}) {
  const requests = [];
  const notFound = [];

  async function answer(request) {
    const path = decodeURIComponent(new URL(request.url, 'http://localhost').pathname);
    requests.push(path);
    const route = routes[path] ?? (await fromDisk(resolve(root), path));
    const given = typeof route === 'function' ? await route(request) : route;
    const reply = typeof given === 'string' || Buffer.isBuffer(given) ? { body: given } : given;
    if (reply.status === 404) notFound.push(path);
    return { ...reply, headers: { 'content-type': typeOf(path), ...headers, ...reply.headers } };
  }

  const server = createServer(async (request, response) => {
    const reply = await answer(request).catch((error) => ({ status: 500, body: String(error) }));
    for (const [name, value] of Object.entries(reply.headers ?? {})) {
      response.setHeader(name, value);
    }
    response.writeHead(reply.status ?? 200).end(reply.body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    origin,
    headers,
    routes,
    requests,
    notFound,
    url: (path) => new URL(path, origin).href,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
