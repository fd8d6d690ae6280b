import { messageOf } from '../../core/errors.js';
import { diagnose } from './diagnosis.js';
import type { Pyodide, PyodideModule } from './pyodide.js';

const EMPTY_MODULE = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]);

async function checkWebAssembly(): Promise<void> {
  if (typeof WebAssembly === 'undefined') {
    throw new Error('Python needs WebAssembly, which is turned off in this browser.');
  }
  await WebAssembly.instantiate(EMPTY_MODULE).catch(() => {
    throw new Error(
      "The Content-Security-Policy forbids WebAssembly, which Python needs. Add 'wasm-unsafe-eval' to its script-src.",
    );
  });
}

/** When its WebAssembly does not load, Pyodide only logs that, and waits for ever. */
function failureOfWebAssembly(): Promise<never> {
  const { instantiateStreaming } = WebAssembly;
  return new Promise((_, reject) => {
    WebAssembly.instantiateStreaming = (...args) => {
      WebAssembly.instantiateStreaming = instantiateStreaming;
      const instance = instantiateStreaming(...args);
      instance.catch(reject);
      return instance;
    };
  });
}

export async function loadPyodide(folder: string): Promise<Pyodide> {
  await checkWebAssembly();
  try {
    const module = (await import(`${folder}pyodide.mjs`)) as PyodideModule;
    return await Promise.race([failureOfWebAssembly(), module.loadPyodide({ indexURL: folder })]);
  } catch (error) {
    const reason = (await diagnose(folder)) ?? messageOf(error);
    throw new Error(`Pyodide could not be loaded. ${reason}`);
  }
}

export async function loadPackages(pyodide: Pyodide, names: string[]): Promise<void> {
  const errors: string[] = [];
  // It rejects for a name that it does not know, but resolves when a download or an install fails.
  await pyodide
    .loadPackage(names, { messageCallback() {}, errorCallback: (text) => errors.push(text) })
    .catch((error: unknown) => errors.push(messageOf(error)));
  if (!errors.length) return;
  const advice =
    "Each of packages must be the URL of a wheel, or the name of a package whose file is in Pyodide's folder.";
  throw new Error(['The packages could not be loaded.', ...errors, advice].join('\n'));
}
