import type { Surface } from './frame.js';

/** The pixels of the area, row after row. */
export interface Sheet {
  pixels: Int32Array;
  width: number;
  height: number;
}

/** Pixels that are set one by one and then laid over the area, which beats filling 100,000 shapes. */
export class Raster {
  readonly #context: CanvasRenderingContext2D;
  #image?: ImageData;

  constructor(document: Document) {
    this.#context = document
      .createElement('canvas')
      .getContext('2d', { willReadFrequently: true })!;
  }

  /** The pixel that each CSS colour gives. */
  pixelsOf(colors: readonly string[]): Int32Array {
    const context = this.#context;
    if (context.canvas.width < colors.length) context.canvas.width = colors.length;
    context.clearRect(0, 0, colors.length, 1);
    colors.forEach((color, i) => {
      context.fillStyle = color;
      context.fillRect(i, 0, 1, 1);
    });
    return new Int32Array(context.getImageData(0, 0, colors.length, 1).data.buffer);
  }

  /** Has `paint` set the pixels of the area, and draws them on `target`. */
  draw(target: CanvasRenderingContext2D, box: Surface['box'], paint: (sheet: Sheet) => void): void {
    const context = this.#context;
    const [width, height] = [Math.ceil(box.width) || 1, Math.ceil(box.height) || 1];
    if (this.#image?.width !== width || this.#image.height !== height) {
      this.#image = context.createImageData(width, height);
    }
    paint({ pixels: new Int32Array(this.#image.data.buffer).fill(0), width, height });
    const { canvas } = context;
    // Setting a size, even the same one, makes the canvas anew.
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    context.putImageData(this.#image, 0, 0);
    target.drawImage(canvas, Math.round(box.left), Math.round(box.top));
  }
}
