/** A string, or what reads like one. */
export interface Text {
  readonly length: number;
  slice(from: number, to: number): string;
}

/** How many bytes or characters are handled between two chances to pause. */
export const STEP_LENGTH = 32_768;

/** Text that stays in pieces, since joining 100 MB would block the page and double the memory. */
export class Pieces implements Text {
  length = 0;
  readonly #pieces: string[] = [];
  readonly #starts: number[] = [];
  /** Text is read in order, so the search for a piece starts at the last one found. */
  #index = 0;

  add(piece: string): void {
    this.#pieces.push(piece);
    this.#starts.push(this.length);
    this.length += piece.length;
  }

  slice(from: number, to: number): string {
    const starts = this.#starts;
    while (this.#index > 0 && starts[this.#index]! > from) this.#index--;
    while ((starts[this.#index + 1] ?? Infinity) <= from) this.#index++;
    const parts: string[] = [];
    for (let i = this.#index; (starts[i] ?? Infinity) < to; i++) {
      parts.push(this.#pieces[i]!.slice(Math.max(0, from - starts[i]!), to - starts[i]!));
    }
    return parts.join('');
  }
}
