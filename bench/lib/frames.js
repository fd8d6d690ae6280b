import { setTimeout as sleep } from 'node:timers/promises';
import { rounded, startWorkClock } from './harness.js';

export const MOVES = 180;
const FRAME = 1000 / 60;
// At 60 Hz, a frame that takes longer than this has missed its turn.
const LATE = 1.5 * FRAME;

/**
 * The frames while `act` runs, the work for each redraw or frame, and what `act` returns. A frame
 * is late if its callbacks run long after those of the one before. A dropped one never ran at all.
 */
export async function measure(page, act) {
  const worked = await startWorkClock(page);
  await page.evaluate(() => {
    const frames = (window.seenFrames = []);
    const note = (due) => {
      frames.push({ due, ran: performance.now() });
      window.frameRequest = requestAnimationFrame(note);
    };
    return new Promise((resolve) => requestAnimationFrame((due) => resolve(note(due))));
  });
  const extra = await act();
  const frames = await page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    cancelAnimationFrame(window.frameRequest);
    return window.seenFrames;
  });
  const gaps = frames.slice(1).map(({ ran }, i) => ran - frames[i].ran);
  const turns = Math.round((frames.at(-1).due - frames[0].due) / FRAME);
  return {
    frames: gaps.length,
    late: gaps.filter((gap) => gap > LATE).length,
    dropped: turns - gaps.length,
    work: rounded((await worked()) / (extra?.redraws ?? gaps.length)),
    worst: rounded(Math.max(...gaps)),
    ...extra,
  };
}

/** Sends input at the rate of a hand, without waiting for the page to take it. */
export async function atFrameRate(send) {
  const start = performance.now();
  const sent = [];
  for (let i = 1; i <= MOVES; i++) {
    sent.push(send(i / MOVES));
    await sleep(Math.max(0, start + i * FRAME - performance.now()));
  }
  await Promise.all(sent);
}
