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
