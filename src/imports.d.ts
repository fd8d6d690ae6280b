// What the build makes of imported files that are not TypeScript.

declare module '*.ne' {
  const grammar: import('nearley').CompiledRules;
  export default grammar;
}

declare module '*.py' {
  const text: string;
  export default text;
}

declare module '*.css' {
  const text: string;
  export default text;
}

declare module 'papaparse/papaparse.js' {
  export { default } from 'papaparse';
}

declare module '*?worker' {
  const file: import('./remote/start-worker.js').WorkerFile;
  export default file;
}
