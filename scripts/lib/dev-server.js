import { readFile } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { startDevServer } from '@web/dev-server';
import { freePort, loopback } from './loopback.js';
import { root } from './project.js';
import { Rebuilder } from './rebuilder.js';

/** The parts of the build that a change in each folder makes stale. */
const staleParts = {
  [join(root, 'src')]: ['cdn', 'playground'],
  [join(root, 'python', 'src', 'shaolin_elements', 'remote')]: ['cdn', 'playground'],
  [join(root, 'demo', 'playground', 'editor')]: ['playground'],
  [join(root, 'demo', 'playground', 'threads')]: ['playground'],
};

const rebuilder = new Rebuilder();

const failurePage = (log) => `<!doctype html>
<html lang="en">
<head><meta name="color-scheme" content="light dark"><title>The build failed</title></head>
<body>
<h1>The build failed</h1>
<pre>${log.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</pre>
<p>This page reloads when you save the fix.</p>
</body>
</html>`;

// The server reloads its pages when a watched file changes, and `waitForBuild` holds that reload.
const rebuildOnChange = {
  name: 'rebuild-on-change',
  serverStart({ fileWatcher }) {
    for (const [folder, parts] of Object.entries(staleParts)) {
      const isInside = (file) => file.startsWith(folder + sep);
      fileWatcher.add(folder);
      for (const event of ['change', 'unlink']) {
        fileWatcher.on(event, (file) => isInside(file) && rebuilder.request(parts));
      }
      // A new file matters only if the build has failed for want of it.
      fileWatcher.on('add', (file) => {
        if (isInside(file) && rebuilder.failure) fileWatcher.emit('change', file);
      });
    }
  },
  // Its cache is emptied by the watcher alone, which does not watch dist/.
  transform: () => ({ transformCache: false }),
  serve({ path }) {
    if (!rebuilder.failure || !/(\/|\.html)$/.test(path)) return undefined;
    return { body: failurePage(rebuilder.failure), type: 'html' };
  },
};

async function waitForBuild(context, next) {
  await rebuilder.idle();
  return next();
}

const redirectToDemo = (context, next) =>
  ['/', '/demo'].includes(context.path) ? context.redirect('/demo/') : next();

/** The playground's sandbox has no origin, so it can read only what CORS lets any page read. */
async function serveSandbox(context, next) {
  const { path } = context;
  if (path === '/demo/playground/sandbox/frame.html') {
    // As it is, without the module that the server adds to a page to reload it.
    Object.assign(context, { type: 'html', body: await readFile(join(root, path)) });
    return;
  }
  // Pyodide's own files and no others, since every site that the user visits may then read them.
  if (/^\/dist\/playground\/pyodide\/[\w.-]+$/.test(path)) {
    context.set('access-control-allow-origin', '*');
  }
  await next();
}

/**
 * Serves the project on loopback, rebuilding and reloading on change, and gives the demo's address.
 * `open` shows it in the default browser.
 */
export async function serveDemo(wantedPort = 8000, { open = false } = {}) {
  const port = await freePort(wantedPort);
  const address = `http://localhost:${port}/demo/`;
  await startDevServer({
    config: {
      rootDir: root,
      hostname: loopback,
      port,
      open: open && address,
      watch: true,
      // A change to a source has asked for a reload already.
      chokidarOptions: { ignored: (file) => file.startsWith(join(root, 'dist') + sep) },
      clearTerminalOnReload: false,
      plugins: [rebuildOnChange],
      middleware: [redirectToDemo, waitForBuild, serveSandbox],
    },
    readCliArgs: false,
    readFileConfig: false,
    logStartMessage: false,
  });
  return address;
}
