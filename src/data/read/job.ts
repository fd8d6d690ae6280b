import { runInSlices } from '../../core/slices.js';
import type { ReadTableOptions } from './options.js';

/** Work that can pause. Each step yields the share of it that is done. */
export type Steps<Result> = Generator<number, Result>;

/** Where each stage starts and ends in the progress of the whole. */
const STAGES = {
  load: [0, 0.1],
  decode: [0.1, 0.15],
  parse: [0.15, 0.55],
  type: [0.55, 1],
} as const;

type Stage = keyof typeof STAGES;

/** One call of `readTable`: its options, and its progress and warnings. */
export class Job {
  #done = -1;

  constructor(readonly options: ReadTableOptions) {}

  warn(message: string): void {
    if (this.options.onWarning) this.options.onWarning(message);
    else console.warn(`readTable: ${message}`);
  }

  /** Tells of progress, which only rises. Throws if the caller has aborted. */
  report(share: number, stage?: Stage): void {
    this.options.signal?.throwIfAborted();
    const [from, to] = stage ? STAGES[stage] : [0, 1];
    const done = from + Math.min(share, 1) * (to - from);
    if (done <= this.#done) return;
    this.#done = done;
    this.options.onProgress?.(done);
  }

  run<Result>(stage: Stage, steps: Steps<Result>): Promise<Result> {
    return runInSlices(steps, (share) => this.report(share, stage));
  }
}

const MOST_NAMED = 5;

/** Counts the rows that share a fault, so that one warning tells of them all. */
export class RowTally {
  count = 0;
  readonly #first: number[] = [];

  add(row: number): void {
    if (this.#first.at(-1) === row) return;
    if (this.count++ < MOST_NAMED) this.#first.push(row);
  }

  /** Such as "row 3" or "rows 3, 4, 5, 6, 7 and 20 more". */
  toString(): string {
    const more = this.count > MOST_NAMED ? ` and ${this.count - MOST_NAMED} more` : '';
    return `${this.count === 1 ? 'row' : 'rows'} ${this.#first.join(', ')}${more}`;
  }
}
