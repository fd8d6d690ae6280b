// A plain object tells of no change, so its properties are read again and again.

/** In milliseconds: how often all is read, and for how long after a change a value is read at each frame. */
const PAUSE = 200;
const LIVELY = 500;

/** Reads a value, and tells whether it has changed. */
export type Poll = () => boolean;

/** Calls each poll five times a second, and at every frame while it finds changes. */
export class Poller {
  readonly #view: Window;
  readonly #round: (run: () => void) => void;
  /** Each poll, with the time until which it is lively. */
  readonly #polls = new Map<Poll, number>();
  #nextSweep = 0;
  #timer?: number;
  #awaitsFrame = false;

  /** `round` is given the polls of a frame to run, and may pass them over. */
  constructor(view: Window, round = (run: () => void): void => run()) {
    this.#view = view;
    this.#round = round;
  }

  add(poll: Poll): void {
    this.#polls.set(poll, 0);
    this.wake();
  }

  delete(poll: Poll): void {
    this.#polls.delete(poll);
  }

  /** Has all read at the next frame. */
  wake(): void {
    this.#nextSweep = 0;
    this.#askForFrame();
  }

  /** A frame costs more than the reading. But a hidden page has none, so there it waits for one. */
  #sweep(): void {
    this.#nextSweep = 0;
    if (this.#view.document.hidden) this.#askForFrame();
    else this.#run(this.#view.performance.now());
  }

  #askForFrame(): void {
    this.#view.clearTimeout(this.#timer);
    if (this.#awaitsFrame) return;
    this.#awaitsFrame = true;
    this.#view.requestAnimationFrame((now) => this.#run(now));
  }

  #run(now: number): void {
    this.#awaitsFrame = false;
    const isSweep = now >= this.#nextSweep;
    if (isSweep) this.#nextSweep = now + PAUSE;
    let isLively = false;
    this.#round(() => {
      for (const [poll, until] of this.#polls) {
        const changed = (isSweep || now < until) && poll();
        if (changed && this.#polls.has(poll)) this.#polls.set(poll, now + LIVELY);
        isLively ||= changed || now < until;
      }
    });
    if (isLively) this.#askForFrame();
    else if (this.#polls.size && !this.#awaitsFrame)
      this.#timer = this.#view.setTimeout(() => this.#sweep(), PAUSE);
  }
}
