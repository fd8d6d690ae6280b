// Bundled with CodeMirror and the word table, as dist/playground/editor.js.
export { CodeEditor } from './code-editor.js';
export { createScriptEditor } from './script-editor.js';
export { findDefaultExport } from './default-export.js';
