// Records the text that is drawn on canvases.
import { canvas } from './support.js';

const drawn = new WeakMap();
const context = CanvasRenderingContext2D.prototype;
const { clearRect, fillText } = context;

before(() => {
  context.clearRect = function (...area) {
    drawn.set(this.canvas, []);
    clearRect.apply(this, area);
  };
  context.fillText = function (text, x, y) {
    const ink = this.measureText(text);
    drawn.get(this.canvas).push({
      text,
      axis: this.textAlign === 'right' ? 'y' : 'x',
      x,
      y,
      left: x - ink.actualBoundingBoxLeft,
      right: x + ink.actualBoundingBoxRight,
      top: y - ink.actualBoundingBoxAscent,
      bottom: y + ink.actualBoundingBoxDescent,
    });
    fillText.call(this, text, x, y);
  };
});

after(() => Object.assign(context, { clearRect, fillText }));

/** The labels on a plot's canvas, or those of one axis, with their bounds in its pixels. */
export const labels = (plot, axis) =>
  drawn.get(canvas(plot)).filter((label) => !axis || label.axis === axis);

export const texts = (plot, axis) => labels(plot, axis).map(({ text }) => text);
