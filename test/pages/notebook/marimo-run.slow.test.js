import { testMarimo } from './marimo.js';

await testMarimo('run');
