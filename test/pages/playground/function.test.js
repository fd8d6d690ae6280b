import assert from 'node:assert/strict';
import { test } from 'node:test';
import { examples } from '../../../demo/playground/examples.js';
import { eventually, plotOf, resultOf, usePlayground } from './support.js';

const { play } = await usePlayground();

test('a first visit shows a script, a function and a live plot, and loads no Python', async (t) => {
  const viewport = { width: 1280, height: 640 };
  const { page, errors, warnings } = await play(t, '', { viewport });
  await eventually(async () => (await plotOf(page))?.y.length, 30);
  await page.locator('shao-plot canvas').waitFor();
  await page.locator('#javascript-editor .tok-keyword').first().waitFor();
  for (const selector of ['#editor .cm-line', '#javascript-editor .cm-line', 'shao-plot canvas']) {
    const last = page.locator(selector, { hasText: selector.includes('line') ? /\S/ : '' }).last();
    const shareInView = await last.evaluate(
      (element) =>
        new Promise((resolve) => {
          new IntersectionObserver(([entry]) => resolve(entry.intersectionRatio)).observe(element);
        }),
    );
    assert.equal(shareInView, 1, selector);
  }
  await page.getByRole('slider', { name: 'Days' }).press('End');
  await eventually(async () => (await plotOf(page)).y.length, 60);
  const loaded = await page.evaluate(() => performance.getEntries().map(({ name }) => name));
  assert.doesNotMatch(loaded.join(), /python|pyodide/);
  assert.deepEqual([...errors, ...warnings], []);
});

test('an error names its line, and the last good result stays', async (t) => {
  const { page, write, writeFunction, functionText, problem, errors } = await play(t);
  await write('@is$d=A&val=2');
  await writeFunction('export default ({ a }) => `Got ${a}`;');
  await eventually(() => resultOf(page), 'Got 2');
  const library = "import { plot } from 'shaolin-elements/worker';\n";
  for (const [code, expected] of [
    [`${library}\nlet a = ;`, /^Error in line 3: SyntaxError: Unexpected token ';'$/],
    [`${library}missing();`, /^Error in line 2: ReferenceError: missing is not defined$/],
    [`${library}export default () =>\n  plot({ y: [1], type: 'pie' });`, /^Error in line 3: .*pie/],
    ["import { plt } from 'shaolin-elements/worker';", /'shaolin-elements\/worker'.* named 'plt'$/],
    ["import 'lodash';", /^Error: .*"lodash".*\nThe playground has only shaolin-elements\/worker/],
    ['const a = 1;', /^Error: There is no function to run/],
    ['export default () => () => 1;', /^Error: result is a function/],
    ['export default async () => {\n  throw Error("<b>No</b>");\n};', /line 2: <b>No<\/b>$/],
  ]) {
    await writeFunction(code);
    await eventually(async () => expected.test(await problem()) || problem(), true);
    assert.equal(await resultOf(page), 'Got 2');
    assert.ok(await page.getByText('Last good result').isVisible());
  }
  const underlined = await page.locator('#javascript-editor .cm-lintRange').allTextContents();
  assert.equal(underlined.join(''), 'throw Error("<b>No</b>");');
  await page.getByRole('button', { name: /^Error in line 2/ }).click();
  await page.keyboard.type('return 5; ');
  assert.match(await functionText(), /^ {2}return 5; throw/m);
  await eventually(() => resultOf(page), '5');
  assert.equal(await problem(), '');
  assert.equal(await page.getByText('Last good result').isVisible(), false);
  assert.deepEqual(errors, []);
});

test('an endless loop ends with Stop, a change or an edit', async (t) => {
  const { page, write, writeFunction, click, problem, errors } = await play(t);
  await write('@is$d=A&max=3&val=2');
  const slider = page.getByRole('slider', { name: 'A', exact: true });
  const stop = page.getByRole('button', { name: 'Stop' });
  await writeFunction('export default ({ a }) => { while (a === 2); return a; };');
  await click('Stop');
  await eventually(problem, 'Error: The run was stopped.');
  await slider.press('End');
  await eventually(() => resultOf(page), '3');
  await slider.press('ArrowLeft');
  await stop.waitFor();
  await slider.press('Home');
  await eventually(() => resultOf(page), '0');
  await writeFunction('for (;;);');
  await stop.waitFor();
  await writeFunction('export default () => "Mended";');
  await eventually(() => resultOf(page), 'Mended');
  await eventually(() => page.workers().length, 1);
  assert.deepEqual(errors, []);
});

test("results reach the script's own outputs, and an empty function leaves none", async (t) => {
  const { page, write, writeFunction, problem, errors } = await play(t);
  await write('@is$d=A&val=2\noutput$n=note\nplot$n=chart');
  await writeFunction(`import { expose, markdown, outputs, plot } from "shaolin-elements/worker";
expose(({ a }) => outputs({ note: markdown('**Bold**'), chart: plot({ y: [a, 1] }) }));`);
  await page.locator('shao-output strong', { hasText: 'Bold' }).waitFor();
  assert.deepEqual((await plotOf(page)).y, [2, 1]);
  await writeFunction('');
  await eventually(() => plotOf(page), undefined);
  await page.getByRole('cell', { name: '2' }).waitFor();
  assert.equal(await problem(), '');
  assert.deepEqual(errors, []);
});

test('both texts outlast a change of language, a reload and an example', async (t) => {
  const { page, writeFunction, functionText, choose, click, problem } = await play(t);
  await page.route('**/python-function.js', (route) => route.abort());
  await writeFunction('export default () => "Mine";');
  await choose('Python');
  assert.equal(await functionText(), examples.Weather.python);
  await eventually(async () => /Python could not be loaded/.test(await problem()), true);
  await writeFunction('# Mine too');
  await page.reload();
  await eventually(functionText, '# Mine too');
  await click('Form');
  assert.equal(await functionText(), examples.Form.python);
  await click('Your script');
  assert.equal(await functionText(), '# Mine too');
  await choose('JavaScript');
  await eventually(() => resultOf(page), 'Mine');
});

test("the library's name is an import only in an import", async (t) => {
  const { page, writeFunction } = await play(t);
  const text = "loaded from 'shaolin-elements' and import 'shaolin-elements'";
  await writeFunction(
    `import {\n  plot,\n} from 'shaolin-elements/worker';\nexport default () => plot && "${text}";`,
  );
  await eventually(() => resultOf(page), text);
});
