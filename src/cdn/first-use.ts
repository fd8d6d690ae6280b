/** Calls `load` once this tag is in the document, unless it has been defined by then. */
export function loadOnFirstUse(tag: string, load: () => Promise<unknown>): void {
  const observer = new MutationObserver(check);
  function check(): void {
    // A live collection makes this cheap: the browser caches it between changes.
    if (customElements.get(tag) || !document.getElementsByTagName(tag)[0]) return;
    observer.disconnect();
    load().catch((error) => console.error(`<${tag}> could not be loaded`, error));
  }
  observer.observe(document, { childList: true, subtree: true });
  check();
}
