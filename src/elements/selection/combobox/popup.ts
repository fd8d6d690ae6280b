import { clamp } from '../../../core/numbers.js';
import { windowOf } from '../../base/window.js';

// In pixels: from the field, and from the window's edges.
const OFFSET = 2;
const MARGIN = 4;

interface Size {
  leastWidth: number;
  height: number;
}

/** Shows an element in the top layer, where no ancestor clips it, and keeps it beside its field. */
export class Popup {
  readonly #element: HTMLElement;
  readonly #anchor: HTMLElement;
  readonly #sight: IntersectionObserver;
  readonly #size: () => Size;
  #isAbove = false;
  #stopFollowing!: () => void;

  /** `lost` is called when the field is hidden or scrolls out of sight. */
  constructor(element: HTMLElement, anchor: HTMLElement, size: () => Size, lost: () => void) {
    this.#element = element;
    this.#anchor = anchor;
    this.#size = size;
    this.#sight = new (windowOf(anchor).IntersectionObserver)((entries) => {
      if (!entries.at(-1)!.isIntersecting) lost();
    });
    // A key can open the list of a field that has been scrolled away.
    anchor.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    this.#sight.observe(anchor);
    element.showPopover();
    this.#follow();
  }

  hide(): void {
    this.#sight.disconnect();
    this.#stopFollowing();
    if (this.#element.matches(':popover-open')) this.#element.hidePopover();
  }

  /** Below the field, unless it does not fit there and has more room above. */
  place(): void {
    const element = this.#element;
    // This viewport leaves out an on-screen keyboard.
    const { offsetLeft, offsetTop, width, height } = windowOf(element).visualViewport!;
    const zoom = element.currentCSSZoom ?? 1;
    const field = this.#anchor.getBoundingClientRect();
    const size = this.#size();
    const below = offsetTop + height - field.bottom - OFFSET - MARGIN;
    const above = field.top - offsetTop - OFFSET - MARGIN;
    // It does not jump to the other side when a search makes it shorter.
    const isAbove = (this.#isAbove || below < size.height * zoom) && above > below;
    this.#isAbove = isAbove;
    const ownHeight = Math.min(size.height * zoom, isAbove ? above : below);
    const ownWidth = Math.min(Math.max(field.width, size.leastWidth * zoom), width - 2 * MARGIN);
    const start = element.matches(':dir(rtl)') ? field.right - ownWidth : field.left;
    const box = {
      left: clamp(start, offsetLeft + MARGIN, offsetLeft + width - MARGIN - ownWidth),
      top: isAbove ? field.top - OFFSET - ownHeight : field.bottom + OFFSET,
      width: ownWidth,
      height: ownHeight,
    };
    for (const [side, pixels] of Object.entries(box)) {
      element.style.setProperty(side, `${pixels / zoom}px`);
    }
  }

  // At each frame, since no event tells of a transform, a new layout or a scroll in a shadow root.
  readonly #follow = (): void => {
    this.place();
    const view = windowOf(this.#anchor);
    const frame = view.requestAnimationFrame(this.#follow);
    this.#stopFollowing = () => view.cancelAnimationFrame(frame);
  };
}
