import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { bind, dashboard, link } from '../../../dist/index.js';
import { click, drag, focused, mount, press, takeErrors, tick } from '../support/dom.js';
import { area, at, FIXED, isZoomed, leave, mountPlot, RAMP, range, setData } from './support.js';

afterEach(leave);

const LINE = { ...RAMP, brush: true };
const data = range(5, (i) => ({ a: 2 * i + 1, b: 9 - 2 * i, kind: 'vwxyz'[i] }));
const POINTS = { ...FIXED, data, x: 'a', y: 'b', type: 'points', brush: true };
const BARS = { data, x: 'kind', y: 'b', type: 'bars', brush: true };

const rounded = ({ selection }) => Object.values(selection).map((ends) => ends.map(Math.round));

/** The left and the right of each rectangle of the brush, in percent of the area. */
function drawn(plot) {
  const box = area(plot).getBoundingClientRect();
  return Array.from(plot.shadowRoot.querySelectorAll('[part=brush]'), (brush) => {
    const { left, right } = brush.getBoundingClientRect();
    return [left, right].map((x) => Math.round((100 * (x - box.left)) / box.width));
  });
}

async function select(plot, selection) {
  plot.selection = selection;
  await tick();
}

describe('a drag on a plot with a brush', () => {
  it('selects along x while it lasts, tells the page, and does not zoom', async () => {
    const plot = await mountPlot(LINE);
    const heard = [];
    plot.parentNode.addEventListener('shao-brush', ({ detail }) => heard.push(detail.selection));
    await drag([at(plot, 0.6), at(plot, 0.2)], () =>
      expect(rounded(plot)).to.deep.equal([[20, 60]]),
    );
    expect([drawn(plot), isZoomed(plot)]).to.deep.equal([[[20, 60]], false]);
    expect(heard).to.deep.equal([plot.selection]);
  });

  it('selects a rectangle of points, or only x if asked', async () => {
    const plot = await mountPlot(POINTS);
    await drag([at(plot, 0.2, 0.7), at(plot, 0.6, 0.3)]);
    expect(rounded(plot)).to.deep.equal([[2, 6], [3, 7]]); // prettier-ignore
    await setData(plot, { ...POINTS, brush: 'x' });
    await drag([at(plot, 0.8, 0.1), at(plot, 0.9, 0.2)]);
    expect(rounded(plot)).to.deep.equal([[8, 9]]);
  });

  it('moves the selection or an edge, and a click beside it clears it', async () => {
    const plot = await mountPlot(LINE, { selection: { x: [20, 40] } });
    await drag([at(plot, 0.3), at(plot, 0.99)]);
    expect(plot.selection).to.deep.equal({ x: [80, 100] });
    await drag([at(plot, 0.8), at(plot, 0.5)]);
    expect(rounded(plot)).to.deep.equal([[50, 100]]);
    await click(at(plot, 0.7));
    expect(drawn(plot)).to.have.length(1);
    await click(at(plot, 0.1));
    expect([plot.selection, drawn(plot)]).to.deep.equal([null, []]);
  });

  it('is given up by Escape', async () => {
    const plot = await mountPlot(LINE, { selection: { x: [5, 10] } });
    await drag([at(plot, 0.3), at(plot, 0.6)], () => press('Escape'));
    expect(plot.selection).to.deep.equal({ x: [5, 10] });
  });

  it('zooms with Alt, and the brush follows', async () => {
    const plot = await mountPlot(LINE, { selection: { x: [10, 25] } });
    await sendKeys({ down: 'Alt' });
    await drag([at(plot, 0), at(plot, 0.5)]).finally(() => sendKeys({ up: 'Alt' }));
    expect([isZoomed(plot), drawn(plot)]).to.deep.equal([true, [[20, 50]]]);
  });

  it('gives categories, Dates, and values on a log axis', async () => {
    const bars = await mountPlot(BARS);
    await drag([at(bars, 0.25), at(bars, 0.75)]);
    expect([bars.selection, drawn(bars)]).to.deep.equal([{ x: ['w', 'x', 'y'] }, [[20, 80]]]);
    await setData(bars, { x: ['2024-01-01', '2024-01-11'], y: [1, 2], brush: true });
    await drag([at(bars, 0.25), at(bars, 0.55)]);
    expect(bars.selection.x.map((date) => date.getUTCDate())).to.deep.equal([3, 6]);
    await setData(bars, { x: [1, 10_000], y: [1, 2], xScale: 'log', brush: true });
    await drag([at(bars, 0.25), at(bars, 0.5)]);
    expect(bars.selection.x[0]).to.be.closeTo(10, 0.3);
    expect(bars.selection.x[1]).to.be.closeTo(100, 3);
  });

  it('selects nothing while the plot is disabled or has no rows', async () => {
    const plot = await mountPlot(LINE, { disabled: true });
    await drag([at(plot, 0.2), at(plot, 0.6)]);
    plot.disabled = false;
    await setData(plot, { ...POINTS, data: [] });
    await drag([at(plot, 0.2), at(plot, 0.6, 0.8)]);
    expect(plot.selection).to.equal(null);
  });
});

describe('keys on a plot with a brush', () => {
  it('select from the cursor, move the selection, and say what it is', async () => {
    const plot = await mountPlot(LINE, { value: 33 });
    plot.focus();
    await press('Shift+ArrowLeft', 'Shift+ArrowLeft');
    expect(plot.selection).to.deep.equal({ x: [23, 33] });
    await press('Alt+Shift+ArrowRight');
    expect(plot.target.ariaValueText).to.equal('33, y 66. Selected x 28 to 38');
    await press('Shift+End');
    expect(plot.selection).to.deep.equal({ x: [38, 100] });
    await press('Escape');
    expect([plot.selection, plot.value]).to.deep.equal([null, 33]);
  });

  it('select a rectangle, from the corner if there is no cursor', async () => {
    const plot = await mountPlot(POINTS);
    plot.focus();
    await press('Shift+ArrowRight', 'Shift+ArrowUp', 'Alt+Shift+ArrowUp');
    expect(plot.selection).to.deep.equal({ x: [0, 0.5], y: [0.5, 1.5] });
  });

  it('select one category at a time', async () => {
    const plot = await mountPlot(BARS, { value: 2 });
    plot.focus();
    const steps = [];
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowLeft', 'ArrowLeft', 'End']) {
      await press(`Shift+${key}`);
      steps.push(plot.selection.x.join(''));
    }
    expect(steps).to.deep.equal(['x', 'xy', 'x', 'wx', 'xyz']);
  });

  it('reach the button that clears it', async () => {
    const plot = await mountPlot(LINE, { selection: { x: [1, 2] } });
    plot.focus();
    await press('Tab', 'Enter');
    expect(plot.selection).to.equal(null);
    expect(focused()).to.equal(plot.target);
  });
});

describe('the selection of a plot', () => {
  it('shows categories that are not neighbours', async () => {
    const plot = await mountPlot(BARS, { selection: { x: ['z', 'v', 'w', 'unknown'] } });
    expect(drawn(plot)).to.deep.equal([[0, 40], [80, 100]]); // prettier-ignore
  });

  it('refuses what is no selection on its axes, and stays', async () => {
    const plot = await mountPlot(LINE, { selection: { x: [1, 2] } });
    for (const bad of [[1, 2], { y: [1, 2] }, { x: [1] }, { x: [5, 1] }, { x: ['a', 'b'] }]) {
      await select(plot, bad);
      expect(takeErrors().join()).to.match(/^selection: .*\[min, max\]/);
      expect(plot.selection).to.deep.equal({ x: [1, 2] });
    }
  });

  it('outlasts new rows, no rows and a log scale, but not another column', async () => {
    const selection = { x: [0, 6], y: [2, 4] };
    const plot = await mountPlot(POINTS, { selection });
    for (const change of [{ data: data.slice(2) }, { data: [] }, { xScale: 'log' }]) {
      await setData(plot, { ...POINTS, ...change });
      expect(plot.selection).to.equal(selection);
    }
    await setData(plot, { ...POINTS, y: 'a' });
    expect(plot.selection).to.equal(null);
  });

  it('may be set together with the data that it suits', async () => {
    const plot = await mountPlot(POINTS, { selection: { x: [2, 6] } });
    plot.selection = { x: ['v'] };
    await setData(plot, BARS);
    expect(drawn(plot)).to.deep.equal([[0, 20]]);
  });

  it('links and binds', async () => {
    const first = await mountPlot({ ...LINE, height: 100 });
    const second = await mountPlot({ ...RAMP, height: 100 });
    link([first, 'selection'], [second, 'selection']);
    const ends = ({ chosen }) => chosen?.x.map(Math.round).join() ?? 'None';
    const output = await mount(bind(ends, { chosen: [second, 'selection'] }));
    await drag([at(first, 0.2), at(first, 0.4)]);
    expect([drawn(second), output.textContent]).to.deep.equal([[[20, 40]], '20,40']);
    await select(second, null);
    expect([first.selection, output.textContent]).to.deep.equal([null, 'None']);
  });

  it('links by name in a dashboard, and is an attribute', async () => {
    const board = await mount(dashboard('plot$N=one\nplot$N=two'));
    board.link('one.selection', 'two.selection');
    board.components.one.setAttribute('selection', '{"x": [1, 2]}');
    expect(board.components.two.selection).to.deep.equal({ x: [1, 2] });
  });
});
