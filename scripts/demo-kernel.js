// Serves the kernel demo, with a Jupyter server that only that page's origin may use.
import { join } from 'node:path';
import { ensurePackages } from './lib/install.js';
import { startJupyter } from './lib/jupyter.js';
import { root } from './lib/project.js';
import { ensurePython } from './lib/python.js';
import { runNode } from './lib/run.js';

try {
  ensurePackages();
  const python = ensurePython();
  if (!runNode('scripts/build.js', 'cdn', 'playground')) throw new Error('The build failed.');
  // This imports packages, which may only just have been installed.
  const { serveDemo } = await import('./lib/dev-server.js');
  const demo = await serveDemo(process.env.PORT ? Number(process.env.PORT) : undefined);
  const { origin } = new URL(demo);
  const jupyter = await startJupyter({ python, folder: join(root, 'demo'), origin, port: 8888 });
  console.log(`
Open ${demo}kernel.html and enter
  Server  ${jupyter.url}
  Token   ${jupyter.token}
Ctrl+C stops both servers.`);
  await jupyter.exited;
  throw new Error('The Jupyter server has stopped.');
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
