/** A place that keeps one text under each key. Both calls may throw. */
export interface Store {
  read(key: string): string | null;
  /** Null removes the key. */
  write(key: string, text: string | null): void;
}

const local: Store = {
  read: (key) => localStorage.getItem(key),
  write: (key, text) => (text ? localStorage.setItem(key, text) : localStorage.removeItem(key)),
};

const MAX_ADDRESS = 8000;

const url: Store = {
  read: (key) => new URLSearchParams(location.search).get(key),
  write(key, text) {
    // The other parameters are kept to the letter, which `URLSearchParams` would not do.
    const pairs = location.search
      .slice(1)
      .split('&')
      .filter((pair) => pair && !new URLSearchParams(pair).has(key));
    if (text) pairs.push(String(new URLSearchParams([[key, text]])));
    const address = new URL(location.href);
    address.search = pairs.join('&');
    if (address.href === location.href) return;
    // Servers refuse longer addresses, and the page would then not even reload.
    if (address.href.length > Math.max(MAX_ADDRESS, location.href.length)) {
      throw new Error(`the address would be longer than ${MAX_ADDRESS} characters`);
    }
    history.replaceState(history.state, '', address);
    // Past its limit, Chromium drops the update without an error.
    if (url.read(key) !== text) throw new Error('the browser did not update the address');
  },
};

export const STORES = { local, url };

// Safari allows 100 history updates in 10 seconds, for all dashboards and the page together.
const PAUSE_PER_WRITE = 250;

const due = new Set<() => void>();
let pausing = false;

function flush(): number {
  const writes = [...due];
  due.clear();
  for (const write of writes) write();
  return writes.length;
}

function flushAndPause(): void {
  const count = flush();
  pausing = count > 0;
  if (pausing) setTimeout(flushAndPause, PAUSE_PER_WRITE * Math.min(count, 8));
}

/** Calls `write` at the end of this tick, or after the pause that follows each round of writes. */
export function scheduleWrite(write: () => void): void {
  due.add(write);
  addEventListener('pagehide', flush);
  if (pausing) return;
  pausing = true;
  queueMicrotask(flushAndPause);
}
