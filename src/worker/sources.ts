// The two ways to name a worker, and what to say when it does not load.
import { refuse } from '../core/errors.js';
import { isInstance } from '../core/instance.js';
import { startWorker, type WorkerLike } from '../remote/start-worker.js';
import { UNRESOLVED_IMPORT } from './messages.js';
import thread from './thread.js?worker';

export interface Source {
  start(): WorkerLike;
  /** The message for a worker that did not load. A browser gives no `reason` for a failed request. */
  explain(reason?: string): string;
}

const NO_DOM =
  'A worker has no DOM. There, import plot, markdown, outputs and download from shaolin-elements/worker.';
const NO_IMPORT_MAP =
  'A worker has no import map. Import by URL, or with a bundler give inWorker a function that makes the Worker.';
const NOT_FETCHED =
  'Check that it and all that it imports are served as JavaScript, from another origin with CORS.';

/** By the words of Chromium, Firefox and WebKit. */
const ADVICE: [RegExp, string][] = [
  [/\b(document|window|HTMLElement|customElements)\b/, NO_DOM],
  [UNRESOLVED_IMPORT, NO_IMPORT_MAP],
  [/dynamically imported module|Importing a module script|MIME type/, NOT_FETCHED],
];

function withAdvice(reason: string): string {
  const advice = ADVICE.find(([words]) => words.test(reason))?.[1];
  return advice ? `${reason}\n${advice}` : reason;
}

function fromUrl(given: string | URL): Source {
  return {
    start() {
      const url = new URL(given, document.baseURI).href;
      const worker = startWorker(thread);
      worker.postMessage(url);
      return worker;
    },
    explain: (reason) =>
      reason
        ? `The worker could not load ${String(given).slice(0, 200)}: ${withAdvice(reason)}`
        : "The worker did not start. Check that all the library's files are served, and that the page's Content-Security-Policy has worker-src 'self' blob:.",
  };
}

// Not inside `fromFactory`, where it would keep the user's scope, and so the worker, alive.
const explainFactory = (reason?: string): string =>
  reason
    ? `The worker could not load: ${withAdvice(reason)}`
    : `The worker could not load its module. ${NOT_FETCHED}`;

function fromFactory(create: () => WorkerLike): Source {
  return {
    start() {
      const worker = create();
      if (typeof worker?.terminate === 'function') return worker;
      throw new Error('The function given to inWorker must return a new Worker.');
    },
    explain: explainFactory,
  };
}

export function sourceOf(given: unknown): Source {
  if (typeof given === 'function') return fromFactory(given as () => WorkerLike);
  if ((typeof given === 'string' && given.trim()) || isInstance(given, URL)) return fromUrl(given);
  if ('terminate' in Object(given)) {
    throw new Error('inWorker must be able to restart its worker. Give it () => new Worker(…).');
  }
  return refuse(given, "a module's URL or a function that makes a Worker, which inWorker needs");
}
