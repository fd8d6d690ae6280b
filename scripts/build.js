// Usage: node scripts/build.js [modules]
import { rollup } from 'rollup';
import { modules } from './build/modules.js';
import { root } from './lib/project.js';

process.chdir(root);
try {
  for (const config of modules()) {
    const bundle = await rollup({
      ...config,
      onwarn(warning, warn) {
        if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
        if (warning.code !== 'EMPTY_BUNDLE') warn(warning);
      },
    });
    await bundle.write(config.output);
  }
} catch (error) {
  console.error([error.id, error.message, error.frame].filter(Boolean).join('\n'));
  process.exitCode = 1;
}
