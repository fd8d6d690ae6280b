import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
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

/** `useSite`, with `play(t, hash, options)` to open the playground. */
export async function usePlayground() {
  const site = await useSite();
  async function play(t, hash = '', options = {}) {
    const permissions = ['clipboard-read', 'clipboard-write'];
    const opened = await site.open(t, `${base}demo/${hash}`, { permissions, ...options });
    const { page } = opened;
    const editor = page.getByRole('textbox', { name: 'Shaoscript' });
    await editor.waitFor();
    const click = (name) => page.getByRole('button', { name, exact: true }).click();
    const shownScript = () =>
      page.locator('#dashboard').evaluate(({ shaoscript = '' }) => shaoscript);
    async function paste(script) {
      await editor.press('ControlOrMeta+a');
      await page.evaluate((text) => navigator.clipboard.writeText(text), script);
      await editor.press(script ? 'ControlOrMeta+v' : 'Delete');
    }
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
      text: async () => (await page.locator('.cm-line').allTextContents()).join('\n'),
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
