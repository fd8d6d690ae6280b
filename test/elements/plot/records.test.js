import { expect } from 'chai';
import { interact } from '../../../dist/index.js';
import { plot as plotResult } from '../../../dist/plot/index.js';
import { click, create, mount, part, takeErrors, until } from '../support/dom.js';
import { texts } from './labels.js';
import { alphaAt, area, colorAt, FIXED, hover, leave, legend, mountPlot } from './support.js';
import { range, redAt, setData, VIRIDIS } from './support.js';

afterEach(leave);

const data = [
  { name: '<b>Ada</b>', a: 8, b: 2, kind: 'cat', weight: 10 },
  { name: 'Bo', a: 2, b: 2, kind: 'dog', weight: 0 },
  { name: 'Cy', a: 5, b: 8, kind: 'cat', weight: null },
];
const POINTS = { ...FIXED, data, x: 'a', y: 'b', type: 'points', size: 10 };
const [FIRST, SECOND, GREY] = ['43,98,217', '210,98,10', '138,143,152'];
const [LOW, HIGH] = VIRIDIS;
const colorsOf = (plot) => data.map(({ a, b }) => colorAt(plot, a / 10, b / 10));

describe('a plot of records', () => {
  it('sorts a line, and names its axes after the columns', async () => {
    const plot = await mountPlot({ ...POINTS, type: 'line', size: 4 }, { value: 5 });
    expect(redAt(plot, [3.5, 5], [6.5, 5], [5, 2])).to.deep.equal([true, true, false]);
    expect(legend(plot)).to.deep.equal(['a 5', 'b 8']);
    expect(texts(plot)).to.include.members(['a', 'b']);
  });

  it('adds up the bars of one category, and groups them by colour', async () => {
    const bars = { data, x: 'kind', y: 'b', type: 'bars' };
    const plot = await mountPlot(bars, { value: 0 });
    expect(legend(plot)).to.deep.equal(['kind cat', 'b 10']);
    await setData(plot, { ...bars, color: 'name' });
    expect(legend(plot)).to.deep.equal(['kind cat', '<b>Ada</b> 2', 'Bo –', 'Cy 8']);
  });

  it('shows the label of the nearest point, as text, and keeps to it in new data', async () => {
    const plot = await mountPlot({ ...POINTS, label: 'name' });
    await hover(plot, 0.95, 0.3);
    expect(part(plot, 'tip').textContent).to.equal('<b>Ada</b>');
    expect(plot.target.ariaValueText).to.equal('<b>Ada</b>. 8, b 2');
    const [tip, box] = [part(plot, 'tip'), area(plot)].map((one) => one.getBoundingClientRect());
    expect(tip.right).to.be.at.most(box.right);
    await setData(plot, { ...plot.data, data: [{ name: 'Above', a: 8, b: 9 }, ...data] });
    expect(part(plot, 'tip').textContent).to.equal('<b>Ada</b>');
  });

  it('colours by group, and a group keeps its colour and stays hidden in new data', async () => {
    const plot = await mountPlot({ ...POINTS, color: 'kind' });
    expect(colorsOf(plot)).to.deep.equal([FIRST, SECOND, FIRST]);
    expect(legend(plot)).to.deep.equal(['cat', 'dog']);
    await click(part(plot, 'legend').querySelector('button'));
    await setData(plot, { ...plot.data, data: data.slice(1) });
    expect(colorsOf(plot)).to.deep.equal([undefined, SECOND, undefined]);
  });

  it('samples a scheme evenly for groups, or takes its swatches', async () => {
    const plot = await mountPlot({ ...POINTS, color: 'kind', colorMap: 'viridis' });
    expect(colorsOf(plot).slice(0, 2)).to.deep.equal(['59,82,139', '94,201,98']);
    await setData(plot, { ...plot.data, colorMap: 'tab10' });
    expect(colorsOf(plot).slice(0, 2)).to.deep.equal(['31,119,180', '255,127,14']);
  });

  it('puts the smallest of thousands of groups together', async () => {
    const many = range(3000, (i) => ({ a: i, b: i, kind: i > 2990 ? 'Large' : `Kind ${i}` }));
    for (const type of ['points', 'line', 'bars', 'band', 'histogram']) {
      const entries = legend(await mountPlot({ data: many, x: 'a', y: 'b', color: 'kind', type }));
      expect(entries.slice(17), type).to.deep.equal(['Kind 17', 'Large', '2973 others']);
    }
  });

  it('colours by number, with grey for a gap, unless they are categories', async () => {
    const plot = await mountPlot({ ...POINTS, color: 'weight' });
    expect(colorsOf(plot)).to.deep.equal([HIGH, LOW, GREY]);
    expect(part(plot, 'color-bar').textContent).to.match(/0.*10/s);
    await setData(plot, { ...plot.data, colorScale: 'category' });
    expect(legend(plot)).to.deep.equal(['0', '10', '(missing)']);
  });

  it('colours bars and a line by number', async () => {
    const options = { ...POINTS, data: data.slice(0, 2), color: 'weight' };
    const bars = await mountPlot({ ...options, type: 'bars' });
    expect([0.2, 0.8].map((x) => colorAt(bars, x, 0.1))).to.deep.equal([LOW, HIGH]);
    const line = await mountPlot({ ...options, type: 'line' });
    const greenAt = (x) => Number(colorAt(line, x, 0.2).split(',')[1]);
    expect([greenAt(0.22) < 30, greenAt(0.78) > 200]).to.deep.equal([true, true]);
  });

  it('sizes by number', async () => {
    const plot = await mountPlot({ ...POINTS, size: 'weight' });
    expect(redAt(plot, [8.15, 2], [2.15, 2], [2, 2])).to.deep.equal([true, false, true]);
    expect(part(plot, 'size-key').ariaLabel).to.equal('Sizes from 0 to 10');
  });

  it('reads out a colour and a size that are the same in every record', async () => {
    const rows = data.map((row) => ({ ...row, c: 7, s: 3 }));
    const plot = await mountPlot({ ...POINTS, data: rows, color: 'c', size: 's' }, { value: 5 });
    expect(plot.target.ariaValueText).to.equal('5, b 8, c 7, s 3');
  });

  it('maps the colours of 100,000 points', async () => {
    const crowd = range(100_000, (i) => {
      const side = i % 2;
      return { a: 2 + 5 * side + (i % 317) / 317, b: 4 + i / 50_000, side, isLeft: !side };
    });
    const plot = await mountPlot({ ...POINTS, data: crowd, color: 'side', size: 'b' });
    const colors = () => [0.25, 0.5, 0.75].map((x) => colorAt(plot, x, 0.5));
    expect(colors()).to.deep.equal([LOW, undefined, HIGH]);
    await setData(plot, { ...POINTS, data: crowd, color: 'isLeft' });
    expect(colors()).to.deep.equal([SECOND, undefined, FIRST]);
  });

  it('rings the records in highlight, and not their lookalikes', async () => {
    const plot = await mountPlot({ ...POINTS, highlight: [data[0], { ...data[1] }] });
    const beside = 9 / area(plot).offsetWidth;
    const isRinged = data.map(({ a, b }) => alphaAt(plot, a / 10 + beside, b / 10) > 240);
    expect(isRinged).to.deep.equal([true, false, false]);
  });

  it('takes dates on y, and series with data of their own', async () => {
    const days = (day) => [{ n: day, day: new Date(`2024-03-0${day}`) }];
    const series = [{ data: days(1) }, { data: days(9), label: 'Late' }].map((one) => ({
      ...one,
      y: 'day',
    }));
    const plot = await mountPlot({ x: 'n', type: 'points', series }, { value: 9 });
    expect(legend(plot)).to.deep.equal(['n 9', 'day –', 'Late 2024-03-09']);
  });

  for (const type of ['points', 'line', 'bars', 'path', 'histogram', 'band', 'heatmap']) {
    it(`draws empty axes for ${type} of no rows, or of empty cells`, async () => {
      for (const rows of [[], [{ a: null, b: null, c: null }]]) {
        const columns = { x: 'a', y: 'b', color: 'c', size: 'c', label: 'c' };
        const plot = await mountPlot({
          data: rows,
          ...columns,
          type,
          yScale: 'log',
          stacked: true,
        });
        await hover(plot, 0.5);
        expect(texts(plot)).to.include('a');
        expect(plot.value).to.equal(null);
      }
    });
  }

  it('suggests a column for a colour that is neither', async () => {
    await mountPlot({ ...POINTS, color: 'kinds' });
    const message = 'plot: color is "kinds", not a CSS colour or a column. Did you mean "kind"?';
    expect(takeErrors()).to.deep.equal([message]);
  });
});

describe('the legend', () => {
  const fifty = range(50, (i) => ({ y: [i, i] }));

  it('leaves out fifty series without a label, unless it is asked for', async () => {
    const plot = await mountPlot({ series: fifty });
    expect(part(plot, 'legend')).to.equal(undefined);
    await setData(plot, { series: [...fifty, { y: [1, 2], label: 'Mean' }] });
    expect(legend(plot)).to.deep.equal(['Mean']);
    await setData(plot, { series: fifty, legend: true });
    expect(legend(plot)).to.have.length(50);
  });

  it('goes with legend: false, and then no series stays hidden', async () => {
    const options = { ...FIXED, x: [0, 10], series: [{ y: [3, 3] }, { y: [6, 6] }] };
    const plot = await mountPlot(options);
    await click(part(plot, 'legend').querySelector('button'));
    await setData(plot, { ...options, legend: false });
    expect(part(plot, 'legend')).to.equal(undefined);
    expect(redAt(plot, [5, 3])).to.deep.equal([true]);
  });
});

it('a page styles the plot that a function in a dashboard returns', async () => {
  const textContent = `.styled::part(plot) { margin-left: 7px; --shao-series-1: red }
    .styled::part(plot-legend) { font-size: 21px }`;
  const level = () => plotResult({ ...FIXED, color: undefined, x: [0, 10], y: [5, 5] });
  const board = Object.assign(interact(level, { n: 1 }), { className: 'styled' });
  await mount(board, create('style', { textContent }));
  const plot = board.shadowRoot.querySelector('shao-plot');
  await plot.updateComplete;
  expect(getComputedStyle(plot).marginLeft).to.equal('7px');
  expect(getComputedStyle(part(plot, 'legend')).fontSize).to.equal('21px');
  await until(() => redAt(plot, [5, 5])[0]);
});
