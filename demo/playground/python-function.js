// Loaded when there is Python to run.
import { plot } from '../../dist/cdn/worker.js';
import { ShaoPython } from '../../dist/cdn/pyodide.js';
import { script, thread } from '../../dist/playground/python.js';
import { element } from '../lib/element.js';
import { SandboxedWorker } from './sandbox/worker.js';

/** In place of the library's advice, which is for the author of a page. */
const ADVICE = [
  [/Name its package or wheel.*/, "The playground has only Python's standard library."],
  [/is on another origin, and its server/, 'is read from a sandbox, so its server'],
];

customElements.define(
  'sandboxed-python',
  class extends ShaoPython {
    startWorker() {
      return new SandboxedWorker(thread.source);
    }
  },
);

function createPython() {
  const pyodide = new URL('../../dist/playground/pyodide/', import.meta.url);
  const child = element('script', { type: 'text/python' }, script);
  const python = element('sandboxed-python', { pyodide }, child);
  // The call fails with the same message.
  python.addEventListener('shao-error', (event) => event.preventDefault());
  return python;
}

/** Puts a real plot wherever the result has one of playground.py. */
function withPlots(value) {
  if (value?.$plot) return plot(value.$plot);
  const isPlain = value && Object.getPrototypeOf(value) === Object.prototype;
  if (isPlain || Array.isArray(value)) {
    for (const [key, item] of Object.entries(value)) {
      if (typeof item === 'object') value[key] = withPlots(item);
    }
  }
  return value;
}

/** From a traceback: the exception, what was printed before it, and the last line of the user's. */
function problemOf({ message: text }) {
  const frames =
    /^(?:Traceback \(most recent call last\):\n)?(?= {2}File ")[^]*^ {2}File .*\n(?: {2}.*\n)*/m;
  const [printed, exception] = text.split(frames);
  const parts = [exception, printed].map((part) => part?.trim()).filter(Boolean);
  const message = ADVICE.reduce((result, advice) => result.replace(...advice), parts.join('\n'));
  const line = [...text.matchAll(/^ {2}File "function\.py", line (\d+)/gm)].at(-1)?.[1];
  return { message, line: Number(line) || undefined };
}

/** The function `main` of this code. `place` holds the Python, which outlasts the function. */
export function pythonFunction(code, place) {
  const python = place.firstElementChild ?? place.appendChild(createPython());
  const [load, main] = [python.func('load', { valueOnly: true }), python.func('main')];
  return {
    async run(kwargs, context) {
      const isStarting = python.status !== 'idle';
      // Each time, since Python may have been restarted.
      await load({ source: code }, context);
      // The values may have changed during the seconds of a start.
      if (isStarting) context.signal.throwIfAborted();
      return withPlots(await main(kwargs, context));
    },
    close: () => python.interrupt(),
    problemOf,
  };
}
