import { readProgram, type Cell } from '../remote/program.js';

/** What an element's properties ask for. */
export interface Plan {
  pyodide: string;
  packages: string[];
  path: string;
  scripts: string[];
  baseURI: string;
}

function resolve(url: string, { baseURI }: Plan): URL {
  try {
    return new URL(url, baseURI);
  } catch {
    throw new Error(`"${url}" is not a URL.`);
  }
}

/** Pyodide's folder, also from the URL of its script. */
export function folderOf(plan: Plan): string {
  const { href } = resolve(plan.pyodide, plan);
  return href.replace(/[?#].*/, '').replace(/\/pyodide\.m?js$|\/?$/, '/');
}

export const packagesOf = (plan: Plan): string[] =>
  plan.packages.map((name) => (/\/|\.whl$/.test(name) ? resolve(name, plan).href : name));

async function fetchText(url: URL): Promise<string> {
  // Checked with the server, so that a restart sees an edit.
  const response = await fetch(url, { cache: 'no-cache' }).catch(() => {
    throw new Error(
      `${url} could not be fetched. Check the path attribute. A file from another origin needs CORS.`,
    );
  });
  if (response.ok) return response.text();
  throw new Error(`${url} gave the status ${response.status}. Correct the path attribute.`);
}

export async function cellsOf(plan: Plan): Promise<Cell[]> {
  const read = (path: string): Promise<string> => fetchText(resolve(path, plan));
  return (await readProgram(read, plan.path, plan.scripts)).cells;
}
