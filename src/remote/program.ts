// The code that an element runs before its first call.

export interface Cell {
  code: string;
  /** What an error message calls it. */
  label: string;
  /** What a traceback calls it, where the transport has a say. */
  file: string;
}

export interface Program {
  cells: Cell[];
  /** The kernel that a notebook was written for. */
  kernel?: string;
}

type ReadText = (path: string) => Promise<string>;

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
          ? {
              code: [source].flat().join(''),
              label: `Cell ${index + 1} of ${path}`,
              file: `<cell ${index + 1}>`,
            }
          : [],
      ),
    };
  } catch {
    throw new Error(`"${path}" is not a notebook of format 4. Open it in Jupyter and save it.`);
  }
}

async function readFile(read: ReadText, path: string): Promise<Program> {
  // A URL may go on after the name of its file.
  const type = /\.(py|ipynb)(?:[?#][^/]*)?$/i.exec(path)?.[1]?.toLowerCase();
  if (!type) throw new Error(`The path "${path}" must name a .py file or an .ipynb notebook.`);
  const text = await read(path);
  if (type === 'ipynb') return readNotebook(text, path);
  return { cells: [{ code: text, label: path, file: path }] };
}

/** The code to run: the file at `path`, then the scripts. */
export async function readProgram(
  read: ReadText,
  path: string,
  scripts: string[],
): Promise<Program> {
  const { cells, kernel }: Program = path ? await readFile(read, path) : { cells: [] };
  const inline = scripts.map((code, index) => ({
    code,
    label: 'The Python script',
    file: index ? `<script ${index + 1}>` : '<script>',
  }));
  return { kernel, cells: [...cells, ...inline].filter(({ code }) => code.trim()) };
}
