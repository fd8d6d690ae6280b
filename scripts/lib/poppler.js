import { aptInstall, canUseApt, waitForInstalls } from './apt.js';
import { isProgram, onPath } from './programs.js';

function popplerOnPath() {
  const pdftotext = onPath('pdftotext').find(isProgram);
  const pdftoppm = onPath('pdftoppm').find(isProgram);
  return pdftotext && pdftoppm && { pdftotext, pdftoppm };
}

/** The paths `{ pdftotext, pdftoppm }`. Root on Debian gets them installed first if need be. */
export function findPoppler() {
  waitForInstalls();
  if (!popplerOnPath() && canUseApt()) {
    console.log('No Poppler found. Installing it.');
    aptInstall('poppler-utils');
  }
  const paths = popplerOnPath();
  if (paths) return paths;
  throw new Error(
    'The print tests need pdftotext and pdftoppm on PATH. Install Poppler (on Debian: ' +
      'sudo apt-get install poppler-utils; on macOS: brew install poppler).',
  );
}
