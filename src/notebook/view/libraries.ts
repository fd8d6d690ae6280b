// Loads chart libraries from the Python packages that ship them.
import { pageWide } from '../../core/page-wide.js';
import { listen, type MessageListener, type Model } from './model.js';

export type LibraryName = 'plotly' | 'vega';

type Loader = HTMLScriptElement & { module: { exports: unknown } };

/** A load gives nothing if the view that asked has ended first. */
const loads = pageWide('notebook-libraries', () => new Map<LibraryName, Promise<unknown>>());

/** With a `module` of its own, and no `define`, a library leaves the host's loader alone. */
async function run(source: DataView): Promise<unknown> {
  const parts = [
    '(function (module, define, require) { var exports = module.exports;\n',
    source as BlobPart,
    '\n})(document.currentScript.module);',
  ];
  const src = URL.createObjectURL(new Blob(parts, { type: 'text/javascript;charset=utf-8' }));
  const nothing = {};
  const module = { exports: nothing };
  const script: Loader = Object.assign(document.createElement('script'), { src, module });
  await new Promise((settle) => {
    script.onload = script.onerror = settle;
    document.head.append(script);
  });
  script.remove();
  URL.revokeObjectURL(src);
  if (module.exports === nothing) throw new Error('Its library did not run in this page.');
  return module.exports;
}

export function ask(
  name: LibraryName | 'view',
  model: Model,
  shown: AbortSignal,
): Promise<DataView | undefined> {
  const answered = new AbortController();
  return new Promise<DataView | undefined>((resolve, reject) => {
    const hear: MessageListener = (message, [source] = []) => {
      if (message.type !== 'library' || message.name !== name) return;
      if (source) resolve(source);
      else reject(new Error(message.error));
    };
    listen(model, 'msg:custom', hear, answered.signal);
    shown.addEventListener('abort', () => resolve(undefined), { signal: answered.signal });
    model.send({ type: 'library', name });
  }).finally(() => answered.abort());
}

/** Asks once in a page. After a failure it asks again, since the user may have installed it. */
export async function library(
  name: LibraryName,
  model: Model,
  shown: AbortSignal,
): Promise<unknown> {
  for (;;) {
    shown.throwIfAborted();
    const load = loads.get(name) ?? ask(name, model, shown).then((source) => source && run(source));
    loads.set(name, load);
    let loaded: unknown;
    try {
      if ((loaded = await load)) return loaded;
    } finally {
      if (!loaded && loads.get(name) === load) loads.delete(name);
    }
  }
}
