import './module.js';
