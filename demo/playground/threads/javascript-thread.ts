// The worker of a JavaScript function. Its first message is the text of the user's module.
import { messageOf } from '../../../src/core/errors.js';
import { outputs } from '../../../src/core/outputs.js';
import { download } from '../../../src/interact/download.js';
import { markdown } from '../../../src/interact/markdown.js';
import { plot } from '../../../src/plot/result.js';
import { expose } from '../../../src/worker/expose.js';
import { UNRESOLVED_IMPORT } from '../../../src/worker/messages.js';
import type { ExposedFunction } from '../../../src/worker/responder.js';

const FILE = 'function.js';
// A statement that starts its line, or an awaited call, so that the user's strings stay as they are.
const LIBRARY_IMPORT =
  /((?:^[ \t]*import\b[\w\s{},*$]*|\bawait import\(\s*)['"])shaolin-elements(?:\/worker|\/plot)?(?=['"])/gm;
const IMPORTS =
  'The playground has only shaolin-elements/worker. Any other import needs a full URL.';

// WebKit imports no blob in a worker that has no origin.
const urlOf = (code: string): string =>
  `data:text/javascript;charset=utf-8,${encodeURIComponent(code)}`;

let exposedByUser: unknown;
const library = {
  plot,
  markdown,
  outputs,
  download,
  expose: (fn: unknown) => (exposedByUser = fn),
};
Object.assign(globalThis, { Shaolin: library });
const libraryUrl = urlOf(`export const { ${Object.keys(library).join()} } = Shaolin;`);

/** Chromium tells the line of a syntax error only to a listener for uncaught errors. */
function reportedLine(error: unknown, url: string): number | undefined {
  let line: number | undefined;
  function listener(event: ErrorEvent): void {
    event.preventDefault();
    // A browser may cut a long URL short.
    const { filename, lineno } = event;
    if (filename === FILE || (filename && url.startsWith(filename.slice(0, 200)))) line = lineno;
  }
  addEventListener('error', listener, { once: true });
  reportError(error);
  return line;
}

/** An error whose stack is the line of the user's module, if one is known. */
function located(error: unknown, url: string): Error {
  const { name, stack } = Object(error) as Partial<Error>;
  const frame = /function\.js:(\d+)/.exec(String(stack).replaceAll(url, FILE));
  const line = frame?.[1] ?? reportedLine(error, url);
  const message = messageOf(error)
    .replaceAll(url, FILE)
    .replaceAll(libraryUrl, 'shaolin-elements/worker');
  const named = name && name !== 'Error' ? `${name}: ${message}` : message;
  const text = UNRESOLVED_IMPORT.test(message) ? `${message}\n${IMPORTS}` : named;
  return Object.assign(new Error(text), { stack: line ? `${FILE}:${line}` : FILE });
}

async function load(url: string): Promise<ExposedFunction> {
  const func = ((await import(url)) as { default?: unknown }).default ?? exposedByUser;
  if (typeof func === 'function') return func as ExposedFunction;
  throw new Error('There is no function to run. Write export default before it.');
}

function start({ data: code }: MessageEvent<string>): void {
  // A worker has no import map. Each import stays on its line, so line numbers match the editor's.
  const url = urlOf(`${code.replace(LIBRARY_IMPORT, `$1${libraryUrl}`)}\n//# sourceURL=${FILE}`);
  let loading: Promise<ExposedFunction>;
  // The module loads within the first run, so that an endless loop at its top can be stopped too.
  expose(async (kwargs, context) => {
    try {
      const func = await (loading ??= load(url));
      return await func(kwargs, context);
    } catch (error) {
      throw located(error, url);
    }
  });
}

addEventListener('message', start, { once: true });
