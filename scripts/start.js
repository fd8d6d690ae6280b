import { ensurePackages } from './lib/install.js';
import { runNode } from './lib/run.js';

try {
  const { PORT } = process.env;
  if (PORT && !(/^\d+$/.test(PORT) && PORT < 65536))
    throw new Error(`PORT is "${PORT}", not a number from 0 to 65535.`);
  ensurePackages();
  if (!runNode('scripts/build.js', 'cdn', 'playground')) throw new Error('The build failed.');
  // This imports packages, which may only just have been installed.
  const { serveDemo } = await import('./lib/dev-server.js');
  const open = !!process.stdout.isTTY && process.env.BROWSER !== 'none';
  const address = await serveDemo(PORT ? Number(PORT) : undefined, { open });
  console.log(
    `\nThe playground is at ${address}\nIt reloads when a file changes. Ctrl+C stops it.`,
  );
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
