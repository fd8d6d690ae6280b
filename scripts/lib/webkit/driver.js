// Starts WebKitGTK's WebDriver server, on a display of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ensureWebKit } from '../browsers.js';
import { freePort } from '../loopback.js';

const startTimeout = 120_000;

/** The kernel ends the child with this process, even if this one is killed. */
const spawnTied = (command, args, options) =>
  spawn('setpriv', ['--pdeathsig', 'TERM', command, ...args], options);

const isRunning = (child) => child.exitCode === null && child.signalCode === null;

async function end(child) {
  if (isRunning(child) && child.kill()) await once(child, 'exit');
}

async function startDisplay(xvfb) {
  // With no window manager, the focus goes to the window under the pointer, which rests in the
  // middle of the screen. So the screen is small. A window may be larger.
  const screen = ['-screen', '0', '640x480x24'];
  const server = spawnTied(xvfb, ['-displayfd', '1', '-nolisten', 'tcp', ...screen]);
  let log = '';
  server.stderr.on('data', (text) => (log += text));
  await once(server, 'spawn');
  // It picks a free display, and prints the number when it is ready.
  const [number] = await Promise.race([once(server.stdout, 'data'), once(server, 'close')]);
  if (!Buffer.isBuffer(number)) throw new Error(`Xvfb did not start:\n${log}`);
  return { server, display: `:${parseInt(number)}` };
}

export async function startDriver() {
  const paths = ensureWebKit();
  const { server, display } = await startDisplay(paths.xvfb);
  const home = mkdtempSync(join(tmpdir(), 'shaolin-webkit-'));
  const port = await freePort();
  const driver = spawnTied(paths.driver, ['--host=127.0.0.1', `--port=${port}`], {
    // None of the user's desktop, proxy, theme or language reaches the browser.
    env: {
      PATH: process.env.PATH,
      HOME: home,
      LANG: 'C',
      DISPLAY: display,
      GDK_BACKEND: 'x11',
      NO_AT_BRIDGE: '1',
      // There is no GPU, and an emulated one is slow.
      WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
      // Optimising Pyodide's WebAssembly doubles its time to start on two cores.
      JSC_useOMGJIT: 'false',
    },
  });
  let output = '';
  for (const stream of [driver.stdout, driver.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  }
  // The browser's processes share the driver's pipes, so these close when the last has ended.
  const closed = once(driver, 'close');

  async function stop() {
    // The browser ends when it loses its display.
    await Promise.all([end(driver), end(server)]);
    await closed;
    rmSync(home, { recursive: true, force: true });
  }

  const url = `http://127.0.0.1:${port}`;
  const deadline = Date.now() + startTimeout;
  while (!(await fetch(`${url}/status`).catch(() => undefined))?.ok) {
    if (!isRunning(driver) || Date.now() > deadline) {
      await stop();
      throw new Error(`WebKitWebDriver did not start:\n${output}`);
    }
    await sleep(50);
  }
  return { url, stop };
}
