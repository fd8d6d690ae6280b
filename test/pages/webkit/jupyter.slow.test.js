import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { startJupyter } from '../../../scripts/lib/jupyter.js';
import { root } from '../../../scripts/lib/project.js';
import { ensurePython } from '../../../scripts/lib/python.js';
import { scratchFolder } from '../package/support.js';
import { KERNEL_DEMOS } from './demos.js';
import { useWebKit } from './support.js';

const python = ensurePython();
const home = scratchFolder();
const folder = join(home, 'files');
for (const name of ['kernel.py', 'data']) {
  cpSync(join(root, 'demo', name), join(folder, name), { recursive: true });
}

const { server, visit } = await useWebKit(root);
const jupyter = await startJupyter({
  python,
  folder,
  origin: server.origin,
  env: {
    JUPYTER_CONFIG_DIR: join(home, 'config'),
    JUPYTER_DATA_DIR: join(home, 'data'),
    JUPYTER_RUNTIME_DIR: join(home, 'runtime'),
    IPYTHONDIR: join(home, 'ipython'),
  },
});
after(jupyter.stop);

for (const [name, demo] of Object.entries(KERNEL_DEMOS)) {
  test(`${name} works in WebKit`, () => visit(`/demo/${name}`, demo, jupyter));
}
