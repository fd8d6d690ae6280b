import { join } from 'node:path';
import { createManifest, printManifest } from '../build/manifest.js';
import { sourceFiles } from '../build/sources.js';
import { writeText } from '../build/write.js';
import { root } from '../lib/project.js';

const manifest = createManifest(root, sourceFiles());
writeText(join(root, 'custom-elements.json'), `${printManifest(manifest)}\n`);
