/** Calls `load` once one of these tags is in the document and is not defined. */
export function loadOnFirstUse(tags: string[], load: () => Promise<unknown>): void {
  const observer = new MutationObserver(check);
  function check(): void {
    // A live collection makes this cheap: the browser caches it between changes.
    const used = tags.find(
      (tag) => !customElements.get(tag) && document.getElementsByTagName(tag)[0],
    );
    if (!used) return;
    observer.disconnect();
    load().catch((error) => console.error(`<${used}> could not be loaded`, error));
  }
  observer.observe(document, { childList: true, subtree: true });
  check();
}
