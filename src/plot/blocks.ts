import { withinReach } from './pen.js';

// More than the error in a difference of pixels, which must not cost a block a whole pixel.
const ROUNDING = 1e-6;

type Rectangle = [x: number, y: number, width: number, height: number];

/** Rectangles of whole pixels and of one colour, which are sharp and quick to fill. */
export class Blocks {
  readonly #rectangles: Rectangle[] = [];

  add(left: number, right: number, top: number, bottom: number): void {
    const x = withinReach(left);
    const y = Math.round(withinReach(top));
    const width = Math.floor(withinReach(right) - x + ROUNDING);
    this.#rectangles.push([Math.round(x), y, width || 1, Math.round(withinReach(bottom)) - y || 1]);
  }

  /**
   * Filling them one by one saves about 3 ms on 100,000 bars in the benchmark. In a colour that is
   * see-through, that would show where they overlap, so they are then filled as one path.
   */
  fill(context: CanvasRenderingContext2D, style: string | CanvasGradient): void {
    context.fillStyle = style;
    // A canvas gives only an opaque colour back in this form.
    if (String(context.fillStyle).startsWith('#')) {
      for (const [x, y, width, height] of this.#rectangles) context.fillRect(x, y, width, height);
    } else {
      const path = new Path2D();
      for (const [x, y, width, height] of this.#rectangles) path.rect(x, y, width, height);
      context.fill(path);
    }
  }
}
