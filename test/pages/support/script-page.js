/** A page that loads a bundle and has this markup. */
export const pageWith = (body, bundle = 'shaolin.js') =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>
  <meta name="viewport" content="width=device-width">
  <script type="module" src="/dist/cdn/${bundle}"></script>${body}`;

/** A dashboard with the id `d`. */
export const scripted = (script, attributes = '') =>
  `<shao-dashboard id="d" ${attributes} shaoscript="${script}"></shao-dashboard>`;

export const kwargsOf = (page) => page.evaluate(() => document.getElementById('d').kwargs);
