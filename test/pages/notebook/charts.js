// Plotly and Altair in JupyterLab. They share its page, which is slow to start.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, shows, slider } from './support.js';

const plotlyBars = (view) => view.locator('.js-plotly-plot .point path');
const vegaBars = (view) => view.locator('.mark-rect path');
const widthOf = async (locator) => Math.round((await locator.boundingBox()).width);

export function testCharts(page, { python, run }) {
  test('without vl-convert, an Altair chart says what to install', async (t) => {
    await python('import sys; sys.modules["vl_convert"] = None');
    t.after(() => python('del sys.modules["vl_convert"]'));
    const [view] = await run(`
import altair as alt
def altair_bars(n):
    frame = pd.DataFrame({"x": range(n), "y": range(1, n + 1)})
    return alt.Chart(frame, width="container").mark_bar().encode(x="x:O", y="y", tooltip="y")
interact(altair_bars, n=(1, 5))`);
    await shows(view, /pip install vl-convert-python/);
  });

  test('charts draw when returned, shown or displayed, and a library is sent once', async () => {
    const [plotly, altair] = await run(
      `import plotly.graph_objects as go
from shaolin_elements import _view
sent, library_source = [], _view.library_source
_view.library_source = lambda name: sent.append(name) or library_source(name)
def plotly_bars(n):
    return go.Figure(go.Bar(y=list(range(1, n + 1))), {"height": 220})
def thrice(bars):
    def show(n):
        bars(n).show()
        display(bars(n))
        return bars(n)
    return interact(show, n=(1, 3))
thrice(plotly_bars)`,
      'thrice(lambda n: altair_bars(n).properties(height=60))',
    );
    for (const [view, bars] of [
      [plotly, plotlyBars],
      [altair, vegaBars],
    ]) {
      await eventually(() => bars(view).count(), 6);
      await slider(view, 'n').press('ArrowRight');
      await eventually(() => bars(view).count(), 9);
      assert.equal(await view.locator('.jp-OutputArea-child').count(), 1);
    }
    const [again] = await run('interact(plotly_bars, n=(1, 5))');
    await eventually(() => plotlyBars(again).count(), 3);
    assert.equal(await python('sorted(sent)'), "['plotly', 'vega']");
  });

  test('charts have their styles, answer the pointer and follow the width', async (t) => {
    const [plotly, altair] = await run(
      'interact(plotly_bars, n=(1, 5))',
      'interact(altair_bars, n=(1, 5))',
    );
    await plotlyBars(plotly).last().hover({ force: true });
    assert.equal(await plotly.locator('.hovertext').textContent(), '(2, 3)');
    // Without Plotly's styles, its layers would lie one below the other.
    const tops = await plotly
      .locator('.main-svg')
      .evaluateAll((layers) => layers.map((layer) => layer.getBoundingClientRect().top));
    assert.equal(new Set(tops).size, 1);
    await vegaBars(altair).last().hover();
    await eventually(() => page.locator('#vg-tooltip-element').textContent(), /3/);

    const viewport = page.viewportSize();
    t.after(() => page.setViewportSize(viewport));
    for (const width of [viewport.width, 800]) {
      await page.setViewportSize({ ...viewport, width });
      for (const view of [plotly, altair]) {
        const [output, chart] = [view.locator('shao-output'), view.locator('shao-output svg')];
        await eventually(async () => (await widthOf(output)) - (await widthOf(chart.first())), 0);
      }
    }
  });

  test('a chart outlasts a failed run', async () => {
    const [view] = await run('interact(lambda n=1: plotly_bars(2 // n), n=(0, 2))');
    await eventually(() => plotlyBars(view).count(), 2);
    await slider(view, 'n').press('Home');
    await shows(view, /ZeroDivisionError/);
    assert.equal(await plotlyBars(view).count(), 2);
  });

  test('charts that are replaced, or whose cell is, are collected', async () => {
    const [view] = await run('interact(lambda n=1: [plotly_bars(n), altair_bars(n)], n=(1, 9))');
    const client = await page.context().newCDPSession(page);
    async function alive() {
      await client.send('HeapProfiler.collectGarbage');
      return page.evaluate(() => globalThis.charts.filter((chart) => chart.deref()).length);
    }
    for (let n = 1; n <= 4; n++) {
      if (n > 1) await slider(view, 'n').press('ArrowRight');
      await eventually(() => vegaBars(view).count(), n);
      await view.locator('shao-output').evaluate((output) => {
        const charts = [...output.querySelectorAll(':scope > div > div')];
        (globalThis.charts ??= []).push(...charts.map((chart) => new WeakRef(chart)));
      });
    }
    assert.equal(await page.evaluate(() => globalThis.charts.length), 8);
    // An output keeps its last value too, as the `old` of a change.
    await eventually(alive, 4);
    const [next] = await run('interact(lambda n=1: [plotly_bars(n), altair_bars(n)], n=(1, 9))');
    await eventually(() => vegaBars(next).count(), 1);
    await eventually(alive, 0);
  });

  test('a renderer of the page’s own comes first', async () => {
    await page.evaluate(() =>
      globalThis[Symbol.for('shaolin.renderers')].set(
        'application/vnd.plotly.v1+json',
        ({ data }) => new Text(`own ${data[0].type}`),
      ),
    );
    const [view] = await run('interact(plotly_bars, n=(1, 5))');
    await shows(view, 'own bar');
  });
}
