import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join, sep } from 'node:path';
import { startDevServer } from '@web/dev-server';
import { freePort, loopback } from './loopback.js';
import { root } from './project.js';

const sources = join(root, 'src');

let building = Promise.resolve();
let queued = false;

function rebuild() {
  if (queued) return;
  queued = true;
  building = building.then(() => {
    queued = false;
    const args = ['scripts/build.js', 'modules', 'cdn', '--quick'];
    return once(spawn(process.execPath, args, { cwd: root, stdio: 'inherit' }), 'exit');
  });
}

// The server reloads its pages when a watched file changes, and `waitForBuild` holds that reload.
const watchSources = {
  name: 'watch-sources',
  serverStart({ fileWatcher }) {
    fileWatcher.add(sources);
    for (const event of ['change', 'unlink']) {
      fileWatcher.on(event, (file) => file.startsWith(sources + sep) && rebuild());
    }
  },
};

async function waitForBuild(context, next) {
  for (let awaited; awaited !== building;) await (awaited = building);
  return next();
}

const openDemo = (context, next) =>
  ['/', '/demo'].includes(context.path) ? context.redirect('/demo/') : next();

/** Serves the project on loopback, rebuilding and reloading on change. Gives the demo's address. */
export async function serveDemo(wantedPort = 8000) {
  const port = await freePort(wantedPort);
  await startDevServer({
    config: {
      rootDir: root,
      hostname: loopback,
      port,
      watch: true,
      clearTerminalOnReload: false,
      plugins: [watchSources],
      middleware: [openDemo, waitForBuild],
    },
    readCliArgs: false,
    readFileConfig: false,
    logStartMessage: false,
  });
  return `http://localhost:${port}/demo/`;
}
