import assert from 'node:assert/strict';
import { createHash, randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { before, test } from 'node:test';
import { notebookIn } from '../../../scripts/lib/jupyterlab-page.js';
import { notebookOf, startJupyterLab } from '../../../scripts/lib/notebook-hosts.js';
import { ensurePython } from '../../../scripts/lib/python.js';
import { testCharts } from './charts.js';
import {
  drag,
  eventually,
  openHost,
  pressShortcuts,
  progressIn,
  schemeOf,
  shows,
  slider,
} from './support.js';

const page = await openHost(startJupyterLab(ensurePython(), notebookOf('')));
const notebook = notebookIn(page);
const { cells, command, python, run } = notebook;
before(async () => {
  await notebook.ready();
  await python(`
import asyncio, datetime, hashlib, pathlib, time
import ipywidgets, matplotlib.pyplot as plt, pandas as pd
from shaolin_elements import Dashboard, interact

def wait_for(name):
    deadline = time.monotonic() + 60
    while not pathlib.Path(name).exists():
        assert time.monotonic() < deadline
        time.sleep(0.02)
`);
});

const valueOf = (control) => () => control.inputValue();

/** Ends Python's `wait_for`, without the kernel, which is busy. */
const release = (name) =>
  page.evaluate(async (name) => {
    const file = { type: 'file', format: 'text', content: '' };
    await globalThis.jupyterapp.serviceManager.contents.save(name, file);
  }, name);

test('under Run All, later cells read and set a dashboard', async () => {
  const [view, read] = await run(
    'dash = Dashboard("@(0, 10, 1, 3)$d=Size", func=lambda size: f"size {size}")\ndash',
    'dash.size.value = 99\nprint(dash.kwargs, dash.output)',
  );
  await eventually(() => read.textContent(), "{'size': 10} size 10\n");
  await shows(view, 'size 10');
  await slider(view, 'Size').press('ArrowLeft');
  await shows(view, 'size 9');
  assert.equal(await python('dash.kwargs'), "{'size': 9}");
});

test('interact shows exactly once, however it is called', async () => {
  const views = await run(
    'interact(lambda x: f"call {x}", x=(0, 10))',
    '@interact(x=(0, 10))\ndef decorated(x):\n    return f"decorator {x}"',
    'kept = interact(lambda x: f"kept {x}", x=(0, 10))',
    'interact(lambda x: f"quiet {x}", x=(0, 10));',
  );
  for (const [index, word] of ['call', 'decorator', 'kept', 'quiet'].entries()) {
    await slider(views[index], 'x').press('ArrowRight');
    await shows(views[index], `${word} 6`);
    assert.equal(await views[index].locator('.jp-OutputArea-child').count(), 1);
  }
});

test('a frame’s rows can be found, picked and saved, beside a formula', async () => {
  const [view] = await run(`
from IPython.display import Math
from shaolin_elements import download
def report(rows):
    return [Math("x^2"), download(",".join(row["city"] for row in rows), f"{len(rows)}.txt")]
table = Dashboard("@data_table$N=rows&multiple=True", report)
table.rows.data = pd.DataFrame({"city": ["Zürich", *map(str, range(999))], 2012: range(1000)})
table`);
  await view.locator('math msup').waitFor();
  assert.deepEqual(await view.locator('th button:not([role])').allTextContents(), ['city', '2012']);
  await view.getByRole('searchbox').fill('zurich');
  await view.getByText('1 of 1,000 rows').waitFor();
  await view.getByRole('gridcell', { name: 'Zürich' }).click();
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    view.getByRole('button', { name: 'Download 1.txt' }).click(),
  ]);
  assert.equal(await readFile(await file.path(), 'utf8'), 'Zürich');
  assert.equal(await python('table.kwargs'), "{'rows': [{'city': 'Zürich', '2012': 0}]}");
  await python('table.rows.value = [0, 500]');
  await view.getByText('2 selected').waitFor();
});

test('values go both ways with their Python types', async () => {
  const [view] = await run(`
class Unit:
    def __init__(self, name): self.name = name
    def __repr__(self): return self.name
metre, foot = Unit("metre"), Unit("foot")
dash = Dashboard("""
@(0., 4., 1., 1.)$d=Gain
@ir$d=Span&min=0&max=9&val=(2,5)
@date$d=Day&val=2024-02-28
@dd$d=Unit
""", func=lambda **kwargs: repr(list(kwargs.values())))
dash.unit.options = [metre, foot]
dash`);
  await slider(view, 'Gain').press('ArrowRight');
  await view.locator('shao-ir').getByRole('slider').last().press('ArrowRight');
  await view.locator('shao-date input').fill('2024-02-29');
  await view.getByRole('combobox').selectOption({ label: 'foot' });
  await shows(view, '[2.0, (2, 6), datetime.date(2024, 2, 29), foot]');
  assert.equal(await python('dash.unit.value is foot'), 'True');

  await python(
    'dash.kwargs = dict(gain=4, span=(0, 1), day=datetime.date(2020, 1, 2), unit=metre)',
  );
  await shows(view, '[4.0, (0, 1), datetime.date(2020, 1, 2), metre]');
  assert.equal(await slider(view, 'Gain').inputValue(), '4');
  assert.equal(await view.locator('shao-date input').inputValue(), '2020-01-02');
  assert.equal((await view.locator('option:checked').textContent()).trim(), 'metre');
  assert.deepEqual(await view.locator('shao-ir').evaluate(({ value }) => value), [0, 1]);
});

test('buttons, tabs, lists, players and placed outputs work as in a page', async () => {
  const [view] = await run(`
dash = Dashboard("""
out
md$n=note&val=before
@btn$d=Add
tabs$n=page&t=One,Two
  @sm$d=Tags&o=['a','b','c']
  @play$n=step&min=0&max=3&interval=20&loop=False
""", func=lambda tags, step: f"{tags} {step}")
dash.add.observe(lambda change: setattr(dash.note, "value", f"**{change.new} added**"))
dash`);
  await view.getByRole('button', { name: 'Add' }).dblclick();
  await view.getByText('2 added').waitFor();
  await view.getByRole('listbox').selectOption([{ label: 'a' }, { label: 'c' }]);
  await view.getByRole('tab', { name: 'Two' }).click();
  await view.getByRole('button', { name: 'Play' }).click();
  await shows(view, "['a', 'c'] 3");
  assert.equal(await view.locator('shao-output').count(), 1);
  assert.equal(await python('dash.page.value'), '1');
  await python('dash.page.value = 0');
  await view.getByRole('listbox').waitFor();
});

test('a nested dashboard runs its own function, and a new function takes over', async () => {
  const [view] = await run(`
inner = Dashboard("@(0, 9, 1, 1)$d=Size", func=lambda size: f"inner {size}", name="inner", manual=True)
outer = Dashboard(["c", [inner, "@(0, 9, 1, 2)$d=Count"]], func=lambda inner, count: f"outer {count}")
outer`);
  await slider(view, 'Size').press('ArrowRight');
  await view.getByRole('button', { name: 'Run' }).click();
  const results = async () => (await view.locator('shao-output').allTextContents()).sort();
  await eventually(results, ['inner 2', 'outer 2']);
  await python('outer.func = lambda inner, count: f"new {inner}"');
  await eventually(results, ['inner 2', "new {'size': 2}"]);
  await python('outer.func = None');
  await eventually(results, ['inner 2']);
});

test('files arrive whole, even empty or too large for one message', async () => {
  const [view] = await run(`
def digest(data):
    return " ".join(f"{it['name']}:{hashlib.md5(it['content']).hexdigest()}" for it in data)
Dashboard("@file$d=Data&multiple=True", func=digest)`);
  const files = [0, 11 * 2 ** 20, 5].map((size) => ({
    name: `${size}.bin`,
    mimeType: 'application/octet-stream',
    buffer: randomBytes(size),
  }));
  await view.locator('input[type=file]').setInputFiles(files);
  const md5 = (buffer) => createHash('md5').update(buffer).digest('hex');
  await shows(view, files.map(({ name, buffer }) => `${name}:${md5(buffer)}`).join(' '));
});

/**
 * After a reload, JupyterLab looks for each output's widget for two seconds, and misses one that is
 * restored just as that time ends. Drawing the output again shows it only if it was restored.
 */
async function redrawIfMissed(view, cellIndex) {
  const missed = view.getByText('Error displaying widget: model not found');
  await view.locator('shao-dashboard').or(missed).first().waitFor();
  if (!(await missed.count())) return;
  await page.evaluate((index) => {
    const { outputs } = globalThis.jupyterapp.shell.currentWidget.model.cells.get(index);
    outputs.fromJSON(outputs.toJSON());
  }, cellIndex);
}

test('nested dashboards and several views follow each other, and outlast a reload', async () => {
  const [outer, inner, boxed] = await run(
    `inner = Dashboard("@(0, 10, 1, 1)$d=Size", name="inner", mode="interactive")
outer = Dashboard(["c", [inner, "@(0, 10, 1, 2)$d=Count"]], func=lambda **kwargs: repr(kwargs))
outer`,
    'inner.widget',
    'ipywidgets.VBox([outer.widget])',
  );
  await slider(inner, 'Size').press('ArrowRight');
  await slider(boxed, 'Count').press('End');
  const result = (view) => view.locator('shao-output').last().textContent();
  for (const view of [outer, boxed]) {
    await eventually(() => result(view), "{'inner': {'size': 2}, 'count': 10}");
    assert.equal(await slider(view, 'Size').inputValue(), '2');
    assert.equal(await slider(view, 'Count').inputValue(), '10');
  }

  // Each widget that the kernel has is restored, whether or not it is on show.
  await python('many = [Dashboard("fs").widget for _ in range(30)]');
  await command('docmanager:save');
  await page.reload();
  await notebook.ready();
  for (const [index, view] of [outer, inner, boxed].entries()) await redrawIfMissed(view, index);
  await eventually(() => result(outer), "{'inner': {'size': 2}, 'count': 10}");
  await slider(outer, 'Size').press('ArrowRight');
  await eventually(valueOf(slider(inner, 'Size')), '3');
  await eventually(() => result(boxed), "{'inner': {'size': 3}, 'count': 10}");
});

test('a page that lacks the widget with the view’s code asks for the code', async () => {
  const [view] = await run(`
dash = Dashboard("@(0, 9, 1, 1)$d=Size", func=lambda size: size)
dash.widget._code = "IPY_MODEL_unknown"
dash`);
  await slider(view, 'Size').press('ArrowRight');
  await shows(view, '2');
});

test('Python sets properties, options and styles, and its links reach the page', async () => {
  const [view] = await run(`
dash = Dashboard("""
@(0, 10, 1, 8)$d=Size
(0, 100, 1, 0)$d=Square
dd$d=Kind&o=['a','b']
txt$d=Note
""")
dash.dlink("size", "square", lambda size: size ** 2)
dash`);
  await slider(view, 'Size').press('ArrowRight');
  await eventually(valueOf(slider(view, 'Square')), '81');
  await python(`
dash.size.max = 5
dash.size.description = "Width"
dash.kind.options = {"One": 1, "Two": 2}
dash.kind.disabled = True
dash.note.visible = False
dash.state = {**dash.state, "components": {"square": {"css_traits": {"padding": {"widget": "7px"}}}}}`);
  const padding = (element) => getComputedStyle(element).padding;
  await eventually(() => view.locator('shao-is').last().evaluate(padding), '7px');
  assert.equal(await slider(view, 'Width').inputValue(), '5');
  assert.equal(await slider(view, 'Square').inputValue(), '25');
  assert.match((await view.locator('option').allTextContents()).join(), /^\s*One\s*,\s*Two\s*$/);
  assert.ok(await view.getByRole('combobox').isDisabled());
  assert.ok(await view.locator('shao-text').isHidden());
});

test('tables, figures, printed text and displays show in order, in the dashboard alone', async () => {
  const [view] = await run(`
from IPython.display import Markdown
def report(rows):
    print("rows:", rows)
    display(Markdown("**bold**"))
    plt.plot(range(rows)); plt.title(f"shown {rows}"); plt.show()
    print("after")
    figure, axes = plt.subplots()
    axes.set_title(f"returned {rows}")
    return [figure, pd.DataFrame({"n": range(100, 100 + rows)})]
interact(report, rows=(1, 3))`);
  await slider(view, 'rows').press('ArrowRight');
  await view.getByRole('img', { name: 'returned 3' }).waitFor();
  await view.getByRole('cell', { name: '102' }).waitFor();
  const pieces = await view
    .locator('shao-output')
    .evaluate(({ children }) =>
      [...children].map((it) => (it.naturalWidth && it.alt) || it.textContent || it.localName),
    );
  assert.deepEqual(pieces, [
    'rows: 3',
    'shao-markdown',
    'shown 3',
    'after',
    'returned 3',
    'shao-table',
  ]);
  assert.equal(await view.locator('.jp-OutputArea-child').count(), 1);
  assert.equal(await python('plt.get_fignums()'), '[]');
});

test('a formula is typeset, and other LaTeX shows as its source', async () => {
  const [formula, text] = await run(
    'from IPython.display import Latex, Math\ninteract(lambda n=2: Math(f"x^{n}"))',
    'interact(lambda n=2: Latex(f"From $x^{n}$ to $y$"))',
  );
  assert.equal(await formula.locator('math msup').textContent(), 'x2');
  await shows(text, 'From $x^2$ to $y$');
});

test('errors of the function and of an observer show, until the next change', async () => {
  const [view] = await run(`
def divide(x):
    print("dividing")
    return 6 // x
def object_to_two(change):
    if change.new == 2: raise ValueError("not two")
dash = interact(divide, x=(0, 3))
dash.x.observe(object_to_two)`);
  await slider(view, 'x').press('Home');
  await shows(view, /^dividing\s+Traceback[^]*line 3, in divide[^]*ZeroDivisionError/);
  await slider(view, 'x').press('ArrowRight');
  await shows(view, 'dividing\n6');
  await slider(view, 'x').press('ArrowRight');
  await shows(view, 'dividing\n3');
  assert.match(await view.getByRole('alert').textContent(), /object_to_two[^]*ValueError: not two/);
  await slider(view, 'x').press('ArrowRight');
  await shows(view, 'dividing\n2');
  assert.equal(await view.getByRole('alert').count(), 0);
});

test('a manual dashboard waits for Run, and shows the progress of an async function', async () => {
  const [view] = await run(`
calls = []
async def train(size, progress):
    calls.append(size)
    await asyncio.sleep(0)
    print("trained")
    progress(1, 4)
    wait_for("trained")
    return size
dash = Dashboard("@(0, 10, 1, 3)$d=Size", func=train, manual=True)
dash`);
  await slider(view, 'Size').press('ArrowRight');
  await eventually(() => python('dash.size.value, calls'), '(4, [])');
  await view.getByRole('button', { name: 'Run' }).click();
  assert.equal(await progressIn(view).getAttribute('value'), '0.25');
  assert.equal(await view.getByRole('progressbar').count(), 1);
  await release('trained');
  await shows(view, 'trained\n4');
  assert.equal(await progressIn(view).count(), 0);
  await view.getByRole('button', { name: 'Run' }).press('Enter');
  await eventually(() => python('calls'), '[4, 4]');
});

test('an interrupt ends a run, and the next one works', async () => {
  const [view] = await run(`
@interact(x=(0, 2))
def stuck(x, progress):
    if x == 2:
        progress(0.5)
        wait_for("never")
    return x`);
  await slider(view, 'x').press('End');
  await progressIn(view).waitFor();
  await page.getByRole('button', { name: 'Interrupt the kernel' }).click();
  await shows(view, 'stuck() was interrupted.');
  await slider(view, 'x').press('Home');
  await shows(view, '0');
});

test('a drag over a slow function never queues, and the newest value wins', async () => {
  const [view] = await run(`
calls = []
def slow(x=0):
    calls.append(x)
    if x: wait_for("dragged")
    return x
interact(slow, x=(0, 100))`);
  await shows(view, '0');
  await drag(slider(view, 'x'), 30);
  assert.equal(await slider(view, 'x').inputValue(), '100');
  await release('dragged');
  await shows(view, '100');
  assert.match(await python('calls'), /^\[0, \d, 100\]$/);
  assert.equal(await slider(view, 'x').inputValue(), '100');
});

test('a link shows before a slow run ends', async () => {
  const [view] = await run(`
dash = Dashboard("@(0, 9, 1, 0)$d=A\\n(0, 99, 1, 0)$d=B", func=lambda a, b: a and wait_for("linked") or b)
dash.dlink("a", "b", lambda a: a * 10)
dash`);
  await slider(view, 'A').press('ArrowRight');
  await eventually(valueOf(slider(view, 'B')), '10');
  await shows(view, '0');
  await release('linked');
  await shows(view, '10');
});

test('a change is not lost when its message or its answer is', async () => {
  const [view] = await run(
    'calls = []\ndash = interact(lambda x: calls.append(x) or x, x=(0, 10))',
  );
  await shows(view, '5');
  await python(`
widget = dash.widget
def lose_message(message):
    widget.comm.on_msg(widget._handle_msg)
widget.comm.on_msg(lose_message)`);
  await slider(view, 'x').press('ArrowRight');
  await shows(view, '6');
  await python(`
def lose_answer(message, buffers=None):
    if "_done" in message.get("state", {}): del widget._send
widget._send = lose_answer`);
  await slider(view, 'x').press('ArrowRight');
  await shows(view, '7');
  assert.equal(await python('calls'), '[5, 6, 7]');
});

test('keys in a widget are not taken as shortcuts', async () => {
  const [view] = await run('interact(lambda word="", x=5: f"{word} {x}")', '"last"');
  await pressShortcuts(view.getByRole('textbox', { name: 'word' }), 'abx', slider(view, 'x'));
  await shows(view, 'abx 7');
  assert.equal(await cells.count(), 2);
});

test('in a row of ipywidgets, dashboards have room for a slider, and fit a narrow page', async (t) => {
  const [view] = await run(
    'ipywidgets.HBox([interact(lambda x=1: x).widget, interact(lambda y=1: y).widget])',
  );
  await eventually(async () => (await slider(view, 'x').boundingBox()).width > 150, true);
  const viewport = page.viewportSize();
  t.after(() => page.setViewportSize(viewport));
  await page.setViewportSize({ ...viewport, width: 700 });
  const overflow = () =>
    view.locator('.widget-hbox').evaluate((row) => row.scrollWidth - row.clientWidth);
  await eventually(overflow, 0);
});

testCharts(page, notebook);

test('it follows the theme, as it shows and when that changes', async () => {
  const code = 'interact(lambda x=1: x)';
  const [before] = await run(code);
  await eventually(() => schemeOf(before), 'light');
  await command('apputils:change-theme', { theme: 'JupyterLab Dark' });
  await eventually(() => schemeOf(before), 'dark');
  const [, after] = await run('', code);
  await eventually(() => schemeOf(after), 'dark');
  await command('apputils:change-theme', { theme: 'JupyterLab Light' });
  await eventually(() => schemeOf(after), 'light');
});

// This is last, since the restart takes the other tests' imports with it.
test('a dashboard whose kernel has restarted says so, and does not wait', async () => {
  const [view] = await run('interact(lambda x=1: x)');
  await shows(view, '1');
  await page.evaluate(() =>
    globalThis.jupyterapp.shell.currentWidget.sessionContext.restartKernel(),
  );
  await slider(view, 'x').press('ArrowRight');
  assert.match(await view.getByRole('alert').textContent(), /Run its cell again/);
  await eventually(() => view.getByRole('progressbar').count(), 0);
});
