import { testMarimo } from './marimo.js';

await testMarimo('edit');
