// What the benchmarks share inside the page.

/** Resolves just after the next frame has been painted. */
export const paintedFrame = () =>
  new Promise((resolve) =>
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(0);
    }),
  );

/** Milliseconds from the start of `work`, at the start of a frame, until `frames` have been painted. */
export async function timed(work, frames) {
  // Lets earlier work, such as loading and rasterising, end first.
  await new Promise((resolve) => setTimeout(resolve, 200));
  for (let frame = 0; frame < 3; frame++) await paintedFrame();
  const start = performance.now();
  await work();
  for (let frame = 0; frame < frames; frame++) await paintedFrame();
  return performance.now() - start;
}
