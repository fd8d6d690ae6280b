// Runs first in each page. The driver has no access to the console, and none to shadow roots.
{
  const errors = [];
  const logError = console.error;
  console.error = (...values) => {
    errors.push(values.join(' '));
    logError(...values);
  };
  // Capturing also hears of the scripts, styles and images that fail to load.
  addEventListener(
    'error',
    ({ message, target }) => errors.push(message ?? `${target.src ?? target.href} failed to load`),
    { capture: true },
  );
  addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
  addEventListener('shao-error', ({ detail }) => errors.push(detail.message), { capture: true });

  /** The elements in `scope`, also those in its own shadow root and in any others. */
  const within = (scope) =>
    [...(scope.shadowRoot?.children ?? []), ...scope.children].flatMap((child) => [
      child,
      ...within(child),
    ]);

  /** Each `>>` in the selector goes on inside the first element found so far. */
  function find(selector) {
    const step = (scope, part) => scope && within(scope).find((one) => one.matches(part));
    return selector.split('>>').reduce(step, document);
  }

  function undefinedTags() {
    const tags = new Set(within(document).map(({ localName }) => localName));
    return [...tags].filter((tag) => tag.startsWith('shao-') && !customElements.get(tag));
  }

  /** By how many pixels the page can scroll sideways. */
  const overflow = () =>
    document.documentElement.scrollWidth - document.documentElement.clientWidth;

  window.probe = { errors, find, undefinedTags, overflow };
}
