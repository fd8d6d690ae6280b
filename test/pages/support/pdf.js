import { execFileSync } from 'node:child_process';
import { findPoppler } from '../../../scripts/lib/poppler.js';

const { pdftotext, pdftoppm } = findPoppler();

const run = (program, args, input) => execFileSync(program, args, { input, maxBuffer: 1 << 28 });

/** The text of a PDF, as it is laid out. A form feed ends each page. */
export const textOfPdf = (pdf) => run(pdftotext, ['-layout', '-', '-'], pdf).toString();

/** A page of a PDF at the size of CSS pixels. `at` gives a pixel's `[r, g, b]`. */
export function pictureOfPdf(pdf, page = 1) {
  const ppm = run(pdftoppm, ['-r', '96', '-f', `${page}`, '-l', `${page}`, '-'], pdf);
  const [header, width, height] = /^P6\s(\d+)\s(\d+)\s255\s/.exec(ppm.toString('latin1', 0, 32));
  const at = (x, y) => {
    const start = header.length + 3 * (y * width + x);
    return [...ppm.subarray(start, start + 3)];
  };
  return { width: +width, height: +height, at };
}
