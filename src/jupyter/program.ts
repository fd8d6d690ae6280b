import type { Server } from './server.js';

export interface Cell {
  code: string;
  /** What an error message calls it. */
  label: string;
}

export interface Program {
  cells: Cell[];
  /** The kernel that a notebook was written for. */
  kernel?: string;
}

interface Notebook {
  cells: { cell_type: string; source: string | string[] }[];
  metadata?: { kernelspec?: { name?: string } };
}

function readNotebook(text: string, path: string): Program {
  try {
    const { cells, metadata } = JSON.parse(text) as Notebook;
    return {
      kernel: metadata?.kernelspec?.name,
      cells: cells.flatMap(({ cell_type, source }, index) =>
        cell_type === 'code'
          ? { code: [source].flat().join(''), label: `Cell ${index + 1} of ${path}` }
          : [],
      ),
    };
  } catch {
    throw new Error(`"${path}" is not a notebook of format 4. Open it in Jupyter and save it.`);
  }
}

async function readFile(server: Server, path: string): Promise<Program> {
  if (/\.ipynb$/i.test(path)) return readNotebook(await server.file(path), path);
  if (/\.py$/i.test(path)) return { cells: [{ code: await server.file(path), label: path }] };
  throw new Error(`The path "${path}" must name a .py file or an .ipynb notebook.`);
}

/** The code to run: the file at `path`, then the scripts. */
export async function readProgram(
  server: Server,
  path: string,
  scripts: string[],
): Promise<Program> {
  const { cells, kernel }: Program = path ? await readFile(server, path) : { cells: [] };
  const inline = scripts.map((code) => ({ code, label: 'The Python script' }));
  return { kernel, cells: [...cells, ...inline].filter(({ code }) => code.trim()) };
}
