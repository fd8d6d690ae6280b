export { ShaoTemplate } from './template.js';
