import { ensurePackages } from './lib/install.js';
import { runNode } from './lib/run.js';

try {
  ensurePackages();
  if (!runNode('scripts/build.js', '--quick')) throw new Error('The build failed.');
  // This imports packages, which may only just have been installed.
  const { serveDemo } = await import('./lib/dev-server.js');
  const address = await serveDemo(process.env.PORT ? Number(process.env.PORT) : undefined);
  console.log(`\nThe demo is at ${address}\nIt reloads when a file changes. Ctrl+C stops it.`);
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
