import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { startJupyter } from '../../../scripts/lib/jupyter.js';
import { root } from '../../../scripts/lib/project.js';
import { ensurePython } from '../../../scripts/lib/python.js';
import { usePages } from '../../support/page.js';

/** How long a condition may take to come true. On a busy machine a kernel is slow to start. */
export const PATIENCE = 120_000;

const STRICT_POLICY =
  "default-src 'self'; img-src 'self' data:; connect-src http://127.0.0.1:* ws://127.0.0.1:*";

export const pageWith = (body) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Kernel</title>
<script type="module" src="/dist/cdn/shaolin.js"></script><main><h1>Kernel</h1>${body}</main></html>`;

/** The text of the functions.py that the tests' kernels run. */
export const functions = ['../support/python-cases.py', 'functions.py']
  .map((file) => readFileSync(new URL(file, import.meta.url), 'utf8'))
  .join('\n');

export const script = (code) => `<script type="text/python">${code}</script>`;

export async function until(read, what = read) {
  for (const deadline = Date.now() + PATIENCE; Date.now() < deadline; await sleep(25)) {
    const value = await read();
    if (value) return value;
  }
  throw new Error(`Timed out waiting for ${what}`);
}

/** Passes connections on to a loopback port, and can cut or silence them. */
export async function startRelay(t, { port, url }) {
  const pairs = new Set();
  const relay = { refusing: false, refusingSockets: false };
  const server = createServer((client) => {
    client.on('error', () => {});
    if (relay.refusing) return client.destroy();
    const upstream = connect(port, '127.0.0.1').on('error', () => {});
    const pair = { client, upstream };
    pairs.add(pair);
    client.on('data', (data) => {
      pair.isSocket ||= /^upgrade: websocket/im.test(data.toString('latin1', 0, 2000));
      if (pair.isSocket && relay.refusingSockets) client.destroy();
      else if (!pair.silent) upstream.write(data);
    });
    upstream.on('data', (data) => pair.silent || pair.deaf || client.write(data));
    client.on('close', () => (pairs.delete(pair), upstream.destroy()));
    upstream.on('close', () => client.end());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  relay.url = url.replace(`:${port}`, `:${server.address().port}`);
  relay.cut = () => pairs.forEach(({ client }) => client.destroy());
  relay.silenceSockets = () => pairs.forEach((pair) => (pair.silent = pair.isSocket));
  relay.deafenSockets = () => pairs.forEach((pair) => (pair.deaf = pair.isSocket));
  relay.close = () => (relay.cut(), server.close());
  t.after(relay.close);
  return relay;
}

/** Gives `open`, which opens a page and gives its kernel `k` the server's address and token, or `properties`. */
export function kernelPages(pages, jupyter, kernelIds) {
  let count = 0;
  return async function open(t, body, properties, server = pages.server) {
    const path = `/page-${++count}.html`;
    server.routes[path] = pageWith(body);
    const opened = await pages.open(t, server.url(path));
    opened.page.setDefaultTimeout(PATIENCE);
    const startedIds = [];
    opened.page.on('response', async (response) => {
      if (response.status() === 201)
        startedIds.push((await response.headerValue('location')).split('/').pop());
    });
    await opened.page.evaluate(
      async (properties) => {
        window.shaolin = await import('/dist/cdn/shaolin.js');
        window.k = document.querySelector('shao-kernel');
        window.statuses = [];
        window.k?.addEventListener('shao-status', ({ detail }) =>
          window.statuses.push(detail.status),
        );
        if (!window.k) return;
        Object.assign(window.k, properties);
        await customElements.whenDefined('shao-kernel');
      },
      { url: jupyter.url, token: jupyter.token, ...properties },
    );
    const { page } = opened;
    return {
      ...opened,
      /** The kernels that this page started, and that still run. */
      ownIds: async () => (await kernelIds()).filter((id) => startedIds.includes(id)),
      call: (name, kwargs) => page.evaluate(([n, a]) => window.k.func(n)(a), [name, kwargs]),
      failure: (name, kwargs) =>
        page.evaluate(
          ([n, a]) =>
            window.k
              .func(n)(a)
              .then(
                (value) => `No failure, but ${value}`,
                ({ message }) => message,
              ),
          [name, kwargs],
        ),
      /** Polls from here, since the page's policy forbids Playwright's way. */
      waitFor: (condition, arg) => until(() => page.evaluate(condition, arg), condition),
    };
  };
}

/**
 * Calls `define` with a Jupyter server that serves `files`, and a browser. Besides the default,
 * the server has a kernel named `second`, and one named `broken` that cannot start.
 */
export async function withJupyter({ files = {}, copies = [], policy = STRICT_POLICY }, define) {
  const python = ensurePython();
  const home = mkdtempSync(join(tmpdir(), 'shaolin-jupyter-'));
  const folder = join(home, 'files');
  const second = {
    argv: [python, '-m', 'ipykernel_launcher', '-f', '{connection_file}'],
    display_name: 'Second',
    language: 'python',
    env: { KERNEL_LABEL: 'second' },
  };
  mkdirSync(folder);
  const broken = { ...second, argv: [join(home, 'no-such-python'), '{connection_file}'] };
  const written = {
    ...files,
    '../data/kernels/second/kernel.json': JSON.stringify(second),
    '../data/kernels/broken/kernel.json': JSON.stringify(broken),
  };
  for (const [name, text] of Object.entries(written)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  for (const name of copies) cpSync(join(root, name), join(folder, name.replace('demo/', '')));

  const pages = await usePages({ headers: { 'content-security-policy': policy } });
  const jupyter = await startJupyter({
    python,
    folder,
    origin: pages.server.origin,
    // As on JupyterHub.
    base: '/user/test/',
    args: [
      '--KernelRestarter.time_to_dead=0.5',
      // 100 messages from one request, however slowly they come.
      '--ServerApp.rate_limit_window=100',
      '--ServerApp.iopub_msg_rate_limit=1',
    ],
    env: {
      JUPYTER_CONFIG_DIR: join(home, 'config'),
      JUPYTER_DATA_DIR: join(home, 'data'),
      JUPYTER_RUNTIME_DIR: join(home, 'runtime'),
      IPYTHONDIR: join(home, 'ipython'),
    },
  });
  after(async () => {
    await jupyter.stop();
    rmSync(home, { recursive: true, force: true });
  });

  const kernelIds = async () => (await (await jupyter.api('kernels')).json()).map(({ id }) => id);
  const open = kernelPages(pages, jupyter, kernelIds);

  /** Waits until Python has made the file `NAME.started`, and removes it for the next call. */
  async function started(name) {
    const file = join(folder, `${name}.started`);
    await until(() => existsSync(file), `${name}.started`);
    rmSync(file);
  }

  return define({ jupyter, folder, pages, open, kernelIds, started });
}

/** The rules that axe finds broken. */
export async function violations(page) {
  await page.addScriptTag({ url: '/node_modules/axe-core/axe.min.js' });
  const found = await page.evaluate(() => window.axe.run({ preload: false }));
  return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

/** The fenced block of docs/jupyter.md that has this language and holds this text. */
export function manualExample(language, text) {
  const manual = readFileSync(join(root, 'docs/jupyter.md'), 'utf8');
  const blocks = manual.matchAll(new RegExp(`^\`\`\`${language}\\b.*\\n([^]*?)^\`\`\`$`, 'gm'));
  return [...blocks].find(([, code]) => code.includes(text))[1];
}
