import { LazyModule } from '../elements/base/lazy-module.js';
import { upgradeAnywhere } from '../elements/base/window.js';

/** Calls `load` once this tag is in the document, unless it has been defined by then. */
export function loadOnFirstUse(tag: string, load: () => Promise<unknown>): void {
  const module = new LazyModule(`<${tag}>`, load);
  const asked = new WeakSet<Element>();
  const observer = new MutationObserver(check);
  function check(): void {
    if (customElements.get(tag)) return observer.disconnect();
    // A live collection makes this cheap: the browser caches it between changes.
    for (const element of document.getElementsByTagName(tag)) {
      if (!asked.has(element)) void module.load(element, () => upgradeAnywhere(element));
      asked.add(element);
    }
  }
  observer.observe(document, { childList: true, subtree: true });
  check();
}
