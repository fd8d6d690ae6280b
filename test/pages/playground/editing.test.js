import assert from 'node:assert/strict';
import { test } from 'node:test';
import { examples } from '../../../demo/playground/examples.js';
import { allWords } from '../../../dist/shaoscript/words.js';
import { violations } from '../support/violations.js';
import { eventually, kwargsOf, usePlayground } from './support.js';

const { play } = await usePlayground();

const texts = (page, selector) => page.locator(selector).allTextContents();
const offered = (page) => texts(page, '.cm-completionLabel');

/** CodeMirror ignores keys for a moment after its list opens, so this clicks. */
const pick = (page, label) =>
  page.locator('.cm-completionLabel').getByText(label, { exact: true }).click();

test('every example shows its kwargs, with no problem', async (t) => {
  const { page, click, text, shownKwargs, errors, warnings } = await play(t);
  for (const [name, { script }] of Object.entries(examples)) {
    await click(name);
    assert.equal(await text(), script);
    assert.equal(await page.getByRole('button', { pressed: true }).first().textContent(), name);
    assert.notDeepEqual(await shownKwargs(), {});
    assert.deepEqual(await shownKwargs(), await kwargsOf(page));
    assert.deepEqual(await texts(page, '#problems > *, [part=error]'), []);
  }
  assert.deepEqual([...errors, ...warnings], []);
});

test('both forms are highlighted as the parser reads them', async (t) => {
  const { page, write } = await play(t);
  for (const script of [
    '// note\nrow\n  @fs$d=R&D 5&max=10\n  fs is a label',
    "// note\n['row', ['@fs$d=R&D 5&max=10', 'fs is a label']]",
  ]) {
    await write(script);
    const kinds = {
      comment: ['// note'],
      keyword: ['row', 'fs'],
      mode: ['@'],
      key: ['d', 'max'],
      text: ['R&D 5'],
      number: ['10'],
    };
    for (const [kind, expected] of Object.entries(kinds)) {
      assert.deepEqual(await texts(page, `#editor .tok-${kind}`), expected);
    }
  }
  const colour = (kind) =>
    page
      .locator(`#editor .tok-${kind}`)
      .first()
      .evaluate((el) => getComputedStyle(el).color);
  assert.notEqual(await colour('keyword'), await colour('key'));
});

test('completion goes from keywords to keys to values', async (t) => {
  const { page, editor, write, text } = await play(t);
  await write('');
  await editor.press('Control+Space');
  const tags = allWords().map(({ keywords }) => keywords[0]);
  await eventually(async () => (await offered(page)).sort(), tags.sort());
  await page.keyboard.type('togg');
  await eventually(() => offered(page), ['toggle', 'toggle_button', 'toggle_buttons', 'toggles']);
  await pick(page, 'toggles');
  await page.keyboard.type('$o');
  await eventually(() => offered(page), ['o', 'ori']);
  await pick(page, 'ori');
  await eventually(() => offered(page), ['horizontal', 'vertical']);
  await pick(page, 'vertical');
  await page.keyboard.type('&o');
  await eventually(() => offered(page), ['o']);
  await page.keyboard.type("=['x','y']&val=");
  await eventually(() => offered(page), ['x', 'y']);
  await pick(page, 'y');
  assert.equal(await text(), "toggles$ori=vertical&o=['x','y']&val=y");
});

test('completion knows literals, names and list form, and keeps out of text', async (t) => {
  const { page, editor, write } = await play(t);
  async function offersAfter(script, keys, back = 0) {
    await write(script);
    for (let i = 0; i < back; i++) await editor.press('ArrowLeft');
    await page.keyboard.type(keys);
  }
  await offersAfter('(0,10)', '$st');
  await eventually(() => offered(page), ['step']);
  await offersAfter('fs$d=Size\nft$d=Other', '&link=s');
  await eventually(() => offered(page), ['size']);
  await offersAfter("['c', ['btn']]", '$button_style=d', 3);
  await eventually(() => offered(page), ['danger']);
  await offersAfter("text$val='a'", '&d', 1);
  await eventually(() => kwargsOf(page), { text_1: 'a&d' });
  assert.deepEqual(await offered(page), []);
  await offersAfter('text$d=R', '&D');
  await eventually(() => kwargsOf(page), { 'r&d': '' });
  assert.deepEqual(await offered(page), []);
});

test('Enter after a whole keyword starts a line, indented under a box', async (t) => {
  const { page, write, text } = await play(t);
  await write('');
  for (const keyword of ['row', 'fs']) {
    await page.keyboard.type(keyword);
    await eventually(async () => (await offered(page))[0], keyword);
    await page.keyboard.press('Enter');
  }
  await page.keyboard.type('True');
  assert.equal(await text(), 'row\n  fs\n  True');
});

test('Tab takes a completion', async (t) => {
  const { page, editor, write, text } = await play(t);
  await write('');
  await page.keyboard.type('dropd');
  await eventually(() => offered(page), ['dropdown']);
  await page.clock.setFixedTime(Date.now() + 60_000);
  await editor.press('Tab');
  assert.equal(await text(), 'dropdown');
});

test('Tab leaves each editor, both ways, and changes nothing', async (t) => {
  const { page, editor, functionEditor, text, functionText } = await play(t);
  const focused = () =>
    page.evaluate(() => document.activeElement.textContent || document.activeElement.value);
  await editor.press('Tab');
  assert.equal(await focused(), 'javascript');
  await functionEditor.press('Shift+Tab');
  assert.equal(await focused(), 'javascript');
  await functionEditor.press('Tab');
  assert.equal(await focused(), 'Reset values');
  await editor.press('Shift+Tab');
  assert.equal(await focused(), Object.keys(examples).at(-1));
  assert.equal(await text(), examples.Weather.script);
  assert.equal(await functionText(), examples.Weather.javascript);
});

test('an error is underlined in place, and the last dashboard stays', async (t) => {
  const { page, write, paste, shownKwargs, errors } = await play(t);
  await write('is$d=Days&val=3');
  await paste('is$d=Days&val=3\nfs$min=low&max=2');
  await eventually(() => texts(page, '#editor .cm-lintRange-error'), ['low']);
  assert.deepEqual(await shownKwargs(), { days: 3 });
  assert.ok(await page.getByText('Last working version').isVisible());

  await page
    .getByRole('button', { name: 'Error in line 2: min must be a number, not "low".' })
    .click();
  for (let i = 0; i < 3; i++) await page.keyboard.press('Delete');
  await page.keyboard.type('1');
  await eventually(async () => Object.keys(await shownKwargs()), ['days', 'fs_1']);
  assert.deepEqual(await texts(page, '#editor .cm-lintRange, #problems > *'), []);

  await paste('fs$min=');
  await eventually(() => texts(page, '#editor .cm-lintRange-error'), ['=']);
  assert.deepEqual(errors, []);
});

test('a warning is underlined, and the script still runs', async (t) => {
  const { page, write, shownKwargs } = await play(t);
  await write('is$d=Days&mni=1&val=4');
  assert.deepEqual(await texts(page, '.cm-lintRange-warning'), ['mni']);
  assert.match(await page.locator('#problems').textContent(), /Did you mean min\?/);
  assert.deepEqual(await shownKwargs(), { days: 4 });
});

test('a value outlasts scripts that clamp it, or lack its widget', async (t) => {
  const { page, write, click, shownKwargs, errors } = await play(t);
  const script = "dd$d=Unit&o=['mm','in']\nis$d=Days&max=100&val=5";
  await write(script);
  await page.getByRole('slider', { name: 'Days' }).press('End');
  await page.getByRole('combobox', { name: 'Unit' }).selectOption({ label: 'in' });
  await eventually(shownKwargs, { unit: 'in', days: 100 });
  await write("dd$d=Unit&o=['mm','i']\nis$d=Days&max=10");
  assert.deepEqual(await shownKwargs(), { unit: 'mm', days: 10 });
  assert.deepEqual(await texts(page, '#problems > *'), []);
  await write('text$d=Days');
  assert.deepEqual(await shownKwargs(), { days: '' });
  await write(script);
  assert.deepEqual(await shownKwargs(), { unit: 'in', days: 100 });

  await click('Reset values');
  await write(`${script}\n`);
  assert.deepEqual(await shownKwargs(), { unit: 'mm', days: 5 });
  assert.deepEqual(errors, []);
});

test("one's own script outlasts a reload and a look at the examples", async (t) => {
  const { page, editor, write, click, text, shownKwargs } = await play(t);
  await write('is$d=Mine');
  await page.getByRole('slider', { name: 'Mine' }).press('End');
  await page.reload();
  await eventually(shownKwargs, { mine: 100 });
  await click('Layout');
  await editor.press('ControlOrMeta+z');
  assert.equal(await text(), 'is$d=Mine');
  await click('Form');
  await page.reload();
  await click('Your script');
  assert.equal(await text(), 'is$d=Mine');
});

test('it works where storage is blocked', async (t) => {
  const { page, write, shownKwargs, errors } = await play(t);
  await page.addInitScript(() =>
    Object.defineProperty(window, 'sessionStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    }),
  );
  await page.reload();
  await write('it$d=A&val=1');
  assert.deepEqual(await shownKwargs(), { a: 1 });
  assert.deepEqual(errors, []);
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 360],
]) {
  test(`it passes axe when ${colorScheme} at ${width} px`, async (t) => {
    const viewport = { width, height: 800 };
    const { page, paste, writeFunction } = await play(t, '', { colorScheme, viewport });
    await page.locator('shao-plot canvas').waitFor();
    assert.deepEqual(await violations(page), []);
    await paste('fs$min=low');
    await writeFunction('export default (;');
    await page.locator('#problems .error').waitFor();
    await page.locator('#function-problems .error').waitFor();
    assert.deepEqual(await violations(page), []);
  });
}
