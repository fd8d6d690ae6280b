// Pyodide's own errors seldom name the file that is at fault.

/** The files that Pyodide needs, and the media type that a browser insists on. */
const FILES: [name: string, type?: string][] = [
  ['pyodide.mjs', 'text/javascript'],
  ['pyodide.asm.mjs', 'text/javascript'],
  ['pyodide.asm.wasm', 'application/wasm'],
  ['python_stdlib.zip'],
  ['pyodide-lock.json'],
];

async function whyUnreachable(url: string): Promise<string> {
  if (url.startsWith('file:')) return `A browser does not read ${url}. Serve the folder over HTTP.`;
  return fetch(url, { mode: 'no-cors' }).then(
    () => `${url} is on another origin, and its server must send Access-Control-Allow-Origin.`,
    () =>
      `${url} cannot be reached. Check the pyodide attribute, the network and any Content-Security-Policy.`,
  );
}

async function problemWith(url: string, wanted?: string): Promise<string | undefined> {
  const response = await fetch(url).catch(() => {});
  if (!response) return whyUnreachable(url);
  void response.body?.cancel();
  const type = response.headers.get('content-type') ?? '';
  // Some servers answer for a missing file with their front page.
  if (!response.ok || type.includes('html')) {
    const answer = response.ok ? 'an HTML page' : `the status ${response.status}`;
    return `${url} gave ${answer}. Set the pyodide attribute to a folder that has all of Pyodide's files.`;
  }
  if (!wanted || type.includes(wanted.split('/')[1]!)) return undefined;
  return `${url} is served as "${type}". Its server must send it as ${wanted}.`;
}

/** What is wrong with the way that this folder is served, if anything. */
export async function diagnose(folder: string): Promise<string | undefined> {
  for (const [name, type] of FILES) {
    const problem = await problemWith(folder + name, type);
    if (problem) return problem;
  }
  return undefined;
}
