import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { deflateSync } from 'node:zlib';
import { base, useSite } from '../support/site.js';

/** Waits until `read` gives `expected`. */
export async function eventually(read, expected) {
  for (const deadline = Date.now() + 20_000; ; await sleep(25)) {
    try {
      return assert.deepEqual(await read(), expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export const kwargsOf = (page) => page.locator('shao-dashboard').evaluate(({ kwargs }) => kwargs);

export const hashOf = (json) => `#share=${deflateSync(JSON.stringify(json)).toString('base64url')}`;

/** The options of the plot that a page shows. */
export const plotOf = (page) => page.locator('shao-plot').evaluate(({ data }) => data);

/** The text that the first output shows. */
export const resultOf = (page) => page.locator('shao-output').first().textContent();

/** `useSite`, with `play(t, hash, options)` to open the playground. `options.url` is another copy's. */
export async function usePlayground() {
  const site = await useSite();
  async function play(t, hash = '', { url = `${base}demo/`, ...options } = {}) {
    const permissions = ['clipboard-read', 'clipboard-write'];
    const opened = await site.open(t, url + hash, { permissions, ...options });
    const { page } = opened;
    const editor = page.getByRole('textbox', { name: 'Shaoscript' });
    await editor.waitFor();
    const click = (name) => page.getByRole('button', { name, exact: true }).click();
    const shownScript = () =>
      page.locator('#dashboard').evaluate(({ shaoscript = '' }) => shaoscript);
    const functionEditor = page.getByRole('textbox', { name: /function$/ });
    async function paste(text, target = editor) {
      await target.press('ControlOrMeta+a');
      await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
      await target.press(text ? 'ControlOrMeta+v' : 'Delete');
    }
    const textIn = (host) =>
      host
        .locator('.cm-line')
        .evaluateAll((lines) =>
          lines
            .map((line) => (line.querySelector('.cm-placeholder') ? '' : line.textContent))
            .join('\n'),
        );
    return {
      ...opened,
      editor,
      click,
      paste,
      /** Pastes a sound script, and waits for its dashboard. */
      async write(script) {
        await paste(script);
        await eventually(shownScript, script);
      },
      text: () => textIn(editor),
      functionEditor,
      writeFunction: (code) => paste(code, functionEditor),
      functionText: () => textIn(functionEditor),
      choose: (language) => page.getByRole('radio', { name: language }).check(),
      problem: () => page.locator('#function-problems').textContent(),
      shownKwargs: async () => {
        const shown = await page.locator('#kwargs').textContent();
        return JSON.parse(shown.replace(/Date\((".*?")\)/g, '{"date": $1}'), (_, value) =>
          value?.date ? new Date(value.date) : value,
        );
      },
      async copy(button) {
        await click(button);
        await page.locator('#outcome', { hasText: 'copied' }).waitFor();
        return page.evaluate(() => navigator.clipboard.readText());
      },
    };
  }
  return { ...site, play };
}
