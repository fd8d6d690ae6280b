// The part of Pyodide that the worker uses. Its own types need Node's and Emscripten's.

export interface Pyodide {
  FS: { mkdirTree(path: string): void; writeFile(path: string, text: string): void };
  _api: { on_fatal?: (error: unknown) => void };
  runPython(code: string): unknown;
  pyimport(name: string): unknown;
  loadPackage(
    names: string[],
    options: { messageCallback(text: string): void; errorCallback(text: string): void },
  ): Promise<unknown>;
  setInterruptBuffer(buffer: { 0: number }): void;
  setStdin(options: { stdin(): null }): void;
  setStdout(options: { write(bytes: Uint8Array): number }): void;
  setStderr(options: { write(bytes: Uint8Array): number }): void;
}

export interface PyodideModule {
  loadPyodide(options: { indexURL: string }): Promise<Pyodide>;
}
