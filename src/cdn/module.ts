import { takeEarlyCalls } from '../template/early-calls.js';

export * from '../index.js';

/** Optional tags, and how to load each. */
const LOADERS: Record<string, () => Promise<unknown>> = {
  'shao-params': () => import('../params/index.js'),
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
