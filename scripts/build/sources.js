import { listFiles } from '../lib/project.js';

export const sourceFiles = () => listFiles('src', /(?<!\.d)\.ts$/);
