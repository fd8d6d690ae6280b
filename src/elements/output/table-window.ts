/** The rows to render, and the empty room that stands for the others, in pixels. */
export interface RowWindow {
  first: number;
  end: number;
  above: number;
  below: number;
}

export interface Scroll {
  top: number;
  height: number;
  rowHeight: number;
}

// Rows rendered beyond each edge, so that no blank shows when the browser scrolls before a render.
const SPARE_ROWS = 12;
// Browsers cap the height of an element: Firefox at 17 million pixels, Chromium lower when zoomed.
const TALLEST = 6_000_000;

const slotsOf = (count: number, rowHeight: number): number =>
  Math.min(count, Math.floor(TALLEST / rowHeight));

export function rowWindow(count: number, { top, height, rowHeight }: Scroll): RowWindow {
  const slots = slotsOf(count, rowHeight);
  const inView = Math.ceil(height / rowHeight);
  const topSlot = Math.max(0, Math.min(Math.floor(top / rowHeight), slots - inView));
  // A table taller than the cap skips rows evenly as it scrolls, so that its last row can be reached.
  const passed = Math.round((count - slots) * (topSlot / Math.max(1, slots - inView)));
  const first = Math.max(0, topSlot - SPARE_ROWS);
  const end = Math.min(slots, topSlot + inView + SPARE_ROWS);
  return {
    first: first + passed,
    end: end + passed,
    above: first * rowHeight,
    below: (slots - end) * rowHeight,
  };
}

/** How far to scroll for a row to be in the middle of the view. */
export function topAround(place: number, count: number, { height, rowHeight }: Scroll): number {
  const inView = Math.ceil(height / rowHeight);
  const slotsPerRow = (slotsOf(count, rowHeight) - inView) / Math.max(1, count - inView);
  return Math.max(0, Math.round((place - inView / 2) * slotsPerRow)) * rowHeight;
}
