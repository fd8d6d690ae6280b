/** How long one sample lasts, in milliseconds. */
export const SAMPLE_TIME = 50;
/** Ten seconds of them. */
export const SAMPLE_COUNT = 200;

const slotAt = (time: number): number => Math.floor(time / SAMPLE_TIME);

/** A number's recent past, as samples at even times. It needs no timer: each call says what time it is. */
export class GraphHistory {
  /** Oldest first. The last is the one that is being taken. */
  readonly #samples: number[];
  #slot: number;
  #latest: number;
  /** Whether the last sample only repeats a value from before its time. */
  #isCarriedOver = true;

  constructor(value: number, time: number) {
    this.#samples = Array<number>(SAMPLE_COUNT).fill(value);
    this.#slot = slotAt(time);
    this.#latest = value;
  }

  /** Of the values within one sample it keeps the one that strays most, so that a short spike shows. */
  record(value: number, time: number): void {
    this.#advance(time);
    const samples = this.#samples;
    const [before, kept] = [samples.at(-2)!, samples.at(-1)!];
    if (this.#isCarriedOver || Math.abs(value - before) > Math.abs(kept - before)) {
      samples[SAMPLE_COUNT - 1] = value;
    }
    this.#isCarriedOver = false;
    this.#latest = value;
  }

  samplesAt(time: number): readonly number[] {
    this.#advance(time);
    return this.#samples;
  }

  /** Whether time alone can no longer change the samples. */
  get isFlat(): boolean {
    return this.#samples.every((sample) => sample === this.#latest);
  }

  #advance(time: number): void {
    const passed = Math.min(slotAt(time) - this.#slot, SAMPLE_COUNT);
    if (passed <= 0) return;
    this.#slot = slotAt(time);
    this.#samples.copyWithin(0, passed).fill(this.#latest, -passed);
    this.#isCarriedOver = true;
  }
}
