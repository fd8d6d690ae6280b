import { execFileSync } from 'node:child_process';
import { findPoppler } from '../../../scripts/lib/poppler.js';

const { pdftotext, pdftoppm } = findPoppler();

const run = (program, args, input) => execFileSync(program, args, { input, maxBuffer: 1 << 28 });

/** The text of a PDF, as it is laid out. A form feed ends each page. */
export const textOfPdf = (pdf) => run(pdftotext, ['-layout', '-', '-'], pdf).toString();

/** The pages of a PDF, each as its width and its RGB bytes, with a pixel for each CSS pixel. */
export function pagesOfPdf(pdf) {
  let rest = run(pdftoppm, ['-r', '96', '-'], pdf);
  const pages = [];
  while (rest.length) {
    const [header, width, height] = /^P6\s(\d+) (\d+)\s255\s/.exec(rest.toString('latin1', 0, 30));
    const end = header.length + 3 * width * height;
    pages.push({ width: Number(width), bytes: rest.subarray(header.length, end) });
    rest = rest.subarray(end);
  }
  return pages;
}
