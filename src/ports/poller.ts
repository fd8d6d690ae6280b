// A plain object tells of no change, so its properties are read again and again.

// In milliseconds. The pause between two readings of all values doubles while none has changed.
const SHORTEST_PAUSE = 100;
const LONGEST_PAUSE = 400;
/** For this long after a change, a value is read at each frame. */
const LIVELY = 500;

/** After these, a page is likely to change something. */
const USER_EVENTS = ['pointerdown', 'pointerup', 'keyup'];

/** Reads a value, and tells whether it has changed. */
export type Poll = () => boolean;

/** Calls each poll at every frame while it finds changes, and otherwise a few times a second. */
export class Poller {
  readonly #view: Window;
  readonly #round: (run: () => void) => void;
  /** Each poll, with the time until which it is lively. */
  readonly #polls = new Map<Poll, number>();
  #pause = SHORTEST_PAUSE;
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
    for (const type of USER_EVENTS) this.#view.addEventListener(type, this.wake, true);
    this.wake();
  }

  delete(poll: Poll): void {
    this.#polls.delete(poll);
    if (this.#polls.size) return;
    for (const type of USER_EVENTS) this.#view.removeEventListener(type, this.wake, true);
  }

  /** Has all read at the next frame. */
  readonly wake = (): void => {
    [this.#pause, this.#nextSweep] = [SHORTEST_PAUSE, 0];
    this.#askForFrame();
  };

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
    this.#view.requestAnimationFrame((now) => {
      this.#awaitsFrame = false;
      this.#run(now);
    });
  }

  #run(now: number): void {
    const isSweep = now >= this.#nextSweep;
    if (isSweep) {
      this.#nextSweep = now + this.#pause;
      this.#pause = Math.min(2 * this.#pause, LONGEST_PAUSE);
    }
    let isLively = false;
    this.#round(() => {
      for (const [poll, until] of this.#polls) {
        const changed = (isSweep || now < until) && poll();
        if (changed && now >= until) this.#pause = SHORTEST_PAUSE;
        if (changed && this.#polls.has(poll)) this.#polls.set(poll, now + LIVELY);
        isLively ||= changed || now < until;
      }
    });
    if (isLively) this.#askForFrame();
    else if (this.#polls.size && !this.#awaitsFrame) {
      this.#timer = this.#view.setTimeout(() => this.#sweep(), this.#nextSweep - now);
    }
  }
}
