// How long work may block the page before it pauses, in milliseconds.
const LONGEST_SLICE = 6;

/** Lets the page run. It waits for a message, since browsers slow timers that repeat or are in a hidden tab. */
const nextTask = (): Promise<unknown> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });

/**
 * Runs a generator to its end, and pauses often so that the page keeps responding. `afterPause`
 * gets what was yielded last, and may throw to stop the work.
 */
export async function runInSlices<Step, Result>(
  steps: Iterator<Step, Result>,
  afterPause?: (step: Step) => void,
): Promise<Result> {
  let pauseAt = performance.now() + LONGEST_SLICE;
  while (true) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() < pauseAt) continue;
    await nextTask();
    afterPause?.(step.value);
    pauseAt = performance.now() + LONGEST_SLICE;
  }
}
