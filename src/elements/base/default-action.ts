/**
 * Call from a listener. Runs `action` when a browser would run its own: after the page's listeners,
 * unless one of them cancels the event. As a rule the event is still being sent, so `action` can cancel it.
 */
export function asDefaultAction(event: Event, action: () => void): void {
  const path = event.composedPath();
  const done = new AbortController();
  const act = (): void => {
    if (done.signal.aborted) return;
    done.abort();
    if (!event.defaultPrevented) action();
  };
  const actIfLast = (heard: Event): void => {
    const isLast = event.cancelBubble || event.currentTarget === path.at(-1);
    if (heard === event && isLast) act();
  };
  // Any of these may be where the page stops the event.
  for (const target of path)
    target.addEventListener(event.type, actIfLast, { signal: done.signal });
  // For an event that `stopImmediatePropagation` keeps from them all.
  setTimeout(act);
}
