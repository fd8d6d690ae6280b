import { messageOf } from '../core/errors.js';
import { isInstance } from '../core/instance.js';
import type { Binary } from './packing.js';

// Below this a copy takes microseconds.
const LARGE_BYTES = 64 * 1024;

function bufferOf(binary: Binary): ArrayBufferLike {
  if (ArrayBuffer.isView(binary)) return binary.buffer;
  return isInstance(binary, ArrayBuffer) ? binary : binary.data.buffer;
}

/** Decides which buffers of a result move to the page, which leaves them empty in the worker. */
export class Transfers {
  readonly #ofData = new WeakSet<ArrayBufferLike>();
  readonly #moved = new WeakSet<ArrayBufferLike>();
  #hasMoved = false;

  /** The next run needs the arrays of `data` again. */
  spare(binaries: Binary[]): void {
    for (const binary of binaries) this.#ofData.add(bufferOf(binary));
  }

  /** The buffers to move. */
  take(binaries: Binary[]): ArrayBuffer[] {
    const buffers = [...new Set(binaries.map(bufferOf))].filter(
      (buffer): buffer is ArrayBuffer =>
        isInstance(buffer, ArrayBuffer) &&
        buffer.byteLength >= LARGE_BYTES &&
        !this.#ofData.has(buffer),
    );
    for (const buffer of buffers) this.#moved.add(buffer);
    this.#hasMoved ||= buffers.length > 0;
    return buffers;
  }

  /** Whether the function has kept an array that it returned before, and returns it again. */
  hasEmptied(binaries: Binary[]): boolean {
    return binaries.map(bufferOf).some((buffer) => this.#moved.has(buffer) && !buffer.byteLength);
  }

  /** Whether the function failed on such an array. Each engine calls it detached, as `plot` does. */
  explains(error: unknown): boolean {
    return this.#hasMoved && /detached/i.test(messageOf(error));
  }
}
