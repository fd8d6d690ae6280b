/** Runs in the page: waits for every element to render, and gives the `shao-` tags not defined. */
async function rendered() {
  const all = (scope) =>
    [...scope.querySelectorAll('*')].flatMap((el) => [
      el,
      ...(el.shadowRoot ? all(el.shadowRoot) : []),
    ]);
  await Promise.all(all(document).map((element) => element.updateComplete));
  for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
  const tags = new Set(all(document).map(({ localName }) => localName));
  return [...tags].filter((tag) => tag.startsWith('shao-') && !customElements.get(tag));
}

/**
 * Call before a page loads. Gives a function that waits until it has rendered and asks for nothing
 * more, and returns its failed requests and undefined tags.
 */
export function watchLoading(page) {
  const pending = new Set();
  const failed = [];
  let count = 0;
  page.on('request', (request) => (count++, pending.add(request)));
  page.on('requestfinished', (request) => pending.delete(request));
  page.on('requestfailed', (request) => {
    pending.delete(request);
    failed.push(`${request.url()} failed`);
  });
  return async function settle() {
    for (let quiet = 0, tries = 0; ;) {
      const before = pending.size ? -1 : count;
      const undefinedTags = await page.evaluate(rendered);
      quiet = count === before ? quiet + 1 : 0;
      // A module that has arrived may not have run yet.
      if (quiet < 2 || (undefinedTags.length && ++tries < 40)) continue;
      return [...failed, ...undefinedTags.map((tag) => `<${tag}> is not defined`)];
    }
  };
}
