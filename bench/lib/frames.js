import { setTimeout as sleep } from 'node:timers/promises';
import { rounded, startWorkClock } from './harness.js';

export const MOVES = 180;
const FRAME = 1000 / 60;
// At 60 Hz, a frame that takes longer than this has missed its turn.
const LATE = 1.5 * FRAME;

/** The times between frames while `act` runs, the work for each redraw or frame, and what `act` returns. */
export async function measure(page, act) {
  const worked = await startWorkClock(page);
  await page.evaluate(() => {
    const times = (window.frameTimes = []);
    const note = () => {
      times.push(performance.now());
      window.frameRequest = requestAnimationFrame(note);
    };
    return new Promise((resolve) => requestAnimationFrame(() => resolve(note())));
  });
  const extra = await act();
  const times = await page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    cancelAnimationFrame(window.frameRequest);
    return window.frameTimes;
  });
  const gaps = times.slice(1).map((time, i) => time - times[i]);
  const late = gaps.filter((gap) => gap > LATE).length;
  const work = rounded((await worked()) / (extra?.redraws ?? gaps.length));
  return {
    frames: gaps.length,
    late,
    work,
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
