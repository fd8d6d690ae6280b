const WIDTH = 800;
const HEIGHT = 500;
// A large radius makes the shades between two counts smooth.
const ESCAPE = 256;

/** After how many steps the point escapes, with a fraction, or NaN if it stays. */
function escapeTime(re, im, iterations) {
  let x = 0;
  let y = 0;
  for (let step = 0; step < iterations; step++) {
    const square = x * x + y * y;
    if (square > ESCAPE) return step + 1 - Math.log2(Math.log2(square));
    const nextX = x * x - y * y + re;
    y = 2 * x * y + im;
    x = nextX;
  }
  return NaN;
}

/** The Mandelbrot set around `place`. Only a worker gives `progress`. */
export default function draw({ place: [re, im], zoom, iterations }, { progress }) {
  const start = performance.now();
  const image = new ImageData(WIDTH, HEIGHT);
  const pixel = 4 / 2 ** zoom / WIDTH;
  for (let row = 0, at = 0; row < HEIGHT; row++) {
    for (let column = 0; column < WIDTH; column++, at += 4) {
      const x = re + (column - WIDTH / 2) * pixel;
      const y = im - (row - HEIGHT / 2) * pixel;
      // NaN becomes 0, so the set itself is black.
      const phase = 2.2 * Math.log(1 + Math.abs(escapeTime(x, y, iterations)));
      image.data[at] = 128 + 127 * Math.cos(phase + 3.6);
      image.data[at + 1] = 128 + 127 * Math.cos(phase + 4.2);
      image.data[at + 2] = 128 + 127 * Math.cos(phase + 4.9);
      image.data[at + 3] = 255;
    }
    progress?.(row + 1, HEIGHT);
  }
  const times = Math.round(2 ** zoom).toLocaleString('en');
  return [image, `Magnified ${times} times, drawn in ${Math.round(performance.now() - start)} ms`];
}
