import type { ShaoKernel } from '../jupyter/index.js';
import { takeEarlyCalls } from '../template/early-calls.js';

export * from '../index.js';

/** Lets the page call a kernel's `func` while the tag still loads. The upgrade removes the stand-in. */
function loadKernel(): Promise<unknown> {
  const loading = import('../jupyter/index.js');
  for (const kernel of document.querySelectorAll<ShaoKernel>('shao-kernel:not(:defined)')) {
    kernel.func =
      (...how) =>
      (...args) =>
        loading.then(({ ShaoKernel }) => ShaoKernel.prototype.func.apply(kernel, how)(...args));
  }
  return loading;
}

/** Optional tags, and how to load each. */
const LOADERS: Record<string, () => Promise<unknown>> = {
  'shao-params': () => import('../params/index.js'),
  'shao-kernel': loadKernel,
  'shao-state-manager': () => import('../state/state-manager.js'),
  'shao-template': () => (takeEarlyCalls(), import('../template/index.js')),
};

const waiting = new Set(Object.keys(LOADERS));

// A live collection for each tag makes the check cheap: the browser caches it between changes.
function loadUsedTags(): void {
  for (const tag of waiting) {
    if (!document.getElementsByTagName(tag)[0]) continue;
    waiting.delete(tag);
    LOADERS[tag]!().catch((error) => console.error(`<${tag}> could not be loaded`, error));
  }
  if (!waiting.size) observer.disconnect();
}

const observer = new MutationObserver(loadUsedTags);
observer.observe(document, { childList: true, subtree: true });
loadUsedTags();
