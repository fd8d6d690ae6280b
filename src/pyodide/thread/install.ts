import { pythonModules } from '../../remote/python-modules.js';
import backend from '../python/backend.py';
import bridge from '../python/bridge.py';
import displays from '../python/displays.py';
import interrupts from '../python/interrupts.py';
import ipython from '../python/ipython.py';
import type { Pyodide } from './pyodide.js';

// Not shaolin_elements, which `packages` may bring in another version.
const PACKAGE = '_shaolin_elements_page';
const FOLDER = '/lib/shaolin-elements';

/** What bridge.py asks of the worker. */
export interface Host {
  output(type: string, json: string): void;
  attach(bytes: Uint8Array): void;
  progress(fraction: number): void;
  isInterruptWanted(): boolean;
}

export interface Bridge {
  /** Gives the traceback, if the code fails. */
  run(code: string, file: string): Promise<string | undefined>;
  call(name: string, kwargs: string, buffers: ArrayBuffer[]): Promise<string>;
  interrupt(): void;
}

export function installBridge(pyodide: Pyodide, host: Host): Bridge {
  const packages = {
    [PACKAGE]: { __init__: '', ...pythonModules, backend, bridge, displays, interrupts },
    IPython: { __init__: ipython, display: `from ${PACKAGE}.displays import *` },
  };
  for (const [name, modules] of Object.entries(packages)) {
    pyodide.FS.mkdirTree(`${FOLDER}/${name}`);
    for (const [module, text] of Object.entries(modules)) {
      pyodide.FS.writeFile(`${FOLDER}/${name}/${module}.py`, text);
    }
  }
  // Last on the path, so that a real IPython comes first.
  pyodide.runPython(`__import__("sys").path.append("${FOLDER}")`);
  return (pyodide.pyimport(`${PACKAGE}.bridge`) as { Bridge(host: Host): Bridge }).Bridge(host);
}
