// The part of the survey that loads dist/cdn/ in Chromium and looks at what is really there.
import { join } from 'node:path';
import { openPage } from '../../support/browser.js';
import { startServer } from '../../support/server.js';
import { cdnFiles, publicTags } from './survey-package.js';

const CLASSIC = 'shaolin.global.js';
/** These promise a set of tags. Another file promises only the tags whose classes it exports. */
const WHOLE_BUNDLES = ['shaolin.js', 'shaolin.basic.js', CLASSIC, 'elements/dashboard.js'];

/** Runs in the page. */
async function loadFile({ file, classic, tags }) {
  const src = `/dist/cdn/${file}`;
  if (classic) {
    await new Promise((onload, onerror) =>
      document.head.append(
        Object.assign(document.createElement('script'), { src, onload, onerror }),
      ),
    );
  }
  const exports = classic ? (window.Shaolin ?? {}) : await import(src);
  const registered = tags.filter((tag) => customElements.get(tag));
  return {
    // Names of one or two letters are for the library's other files.
    exports: Object.keys(exports).filter((name) => name.length > 2),
    registered,
    exported: registered.filter((tag) => Object.values(exports).includes(customElements.get(tag))),
  };
}

export async function surveyBrowser(folder, browser, membersByTag) {
  const server = await startServer({ root: folder, routes: { '/': '<!doctype html><body>' } });
  const { page, close } = await openPage(browser);
  const tags = publicTags(folder).map(({ tagName }) => tagName);
  const scripts = cdnFiles(folder).filter((file) => file.endsWith('.js'));
  const subjects = [];

  /** Loads these files into a new page. */
  async function load(files) {
    await page.goto(server.url('/'));
    for (const file of files) {
      const found = await page.evaluate(loadFile, { file, classic: file === CLASSIC, tags });
      const registers = WHOLE_BUNDLES.includes(file) ? found.registered : found.exported;
      subjects.push([`dist/cdn/${file} exports`, found.exports]);
      subjects.push([`dist/cdn/${file} registers`, registers]);
    }
  }

  try {
    for (const file of WHOLE_BUNDLES) if (scripts.includes(file)) await load([file]);
    const others = scripts.filter((file) => !WHOLE_BUNDLES.includes(file));
    await load(others.filter((file) => file.startsWith('elements/')));
    await load(others.filter((file) => !file.startsWith('elements/')));
    await page.evaluate(() => import('/dist/cdn/shaolin.js').then(() => {}));

    await page.addScriptTag({ path: join(import.meta.dirname, 'inspect-tags.js') });
    return [...subjects, ...(await page.evaluate((all) => window.inspectTags(all), membersByTag))];
  } finally {
    await Promise.all([close(), server.close()]);
  }
}
