import { listFiles } from '../lib/project.js';
import { runNode } from '../lib/run.js';

const manifest = 'scripts/generate/manifest.js';

/** Runs each script in scripts/generate/, the manifest's first, since the others read it. */
export function buildGenerated() {
  const scripts = listFiles('scripts/generate', /^scripts\/generate\/[^/]+\.js$/);
  for (const script of new Set([manifest, ...scripts])) {
    if (!runNode(script)) throw new Error(`${script} failed.`);
  }
}
