import { same } from '../../core/equal.js';
import { followPointer } from '../base/follow-pointer.js';
import type { Hosting } from '../base/lazy-view.js';
import type { ShaoXy } from './xy.js';

type Point = ShaoXy['value'];

/** A pad's point in the user's hand. It stays there whatever code sets, and release commits it. */
export class PadDrag {
  /** Where the point is held. */
  point?: Point;
  readonly #host: Hosting<ShaoXy>;
  #stopFollowing?: () => void;

  constructor(host: Hosting<ShaoXy>) {
    this.#host = host;
  }

  /** Call on `pointerdown`. `locate` gives the point that an event asks for, if it asks for one. */
  press(start: PointerEvent, locate: (event: PointerEvent) => Point | undefined): void {
    const host = this.#host;
    this.#release();
    this.point = host.value;
    this.#stopFollowing = followPointer(start, host, (event) => {
      const isOver = event.type !== 'pointermove' || !event.buttons || host.inactive;
      if (isOver) this.#release();
      else this.#move(locate(event));
    });
    this.#move(locate(start));
  }

  #move(point: Point | undefined): void {
    const host = this.#host;
    if (!point) return;
    if (host.continuousUpdate) host.edit(point);
    // A link may have stopped the value short of the pointer.
    this.point = host.continuousUpdate ? host.value : point;
    host.requestUpdate();
  }

  #release(): void {
    const host = this.#host;
    const { point } = this;
    if (!point) return;
    this.#stopFollowing!();
    this.point = undefined;
    if (!same(point, host.value)) host.edit(point);
    host.commit();
    host.requestUpdate();
  }
}
