import { expect } from 'chai';
import { click, drag, part, press, tick } from '../support/dom.js';
import { labels, texts } from './labels.js';
import { alphaAt, at, BLUE, colorAt, FIXED, hover, isZoomed, leave, legend } from './support.js';
import { mountPlot, range, RED, redAt, setData, VIRIDIS } from './support.js';

afterEach(leave);

describe('a category axis', () => {
  const fruit = { type: 'bars', x: ['Pear', 'Fig', 'Plum'], y: [2, 8, 5], color: 'red' };

  it('keeps the order given, and makes the index the value', async () => {
    const plot = await mountPlot({ ...fruit, yRange: [0, 10] });
    expect(texts(plot, 'x')).to.deep.equal(fruit.x);
    expect(redAt(plot, [1.7, 3], [5, 7], [8.3, 4], [3.33, 1])).to.deep.equal([
      false,
      true,
      true,
      false,
    ]);
    expect(await hover(plot, 0.5)).to.equal(1);
    expect(legend(plot)).to.deep.equal(['x Fig', 'y 8']);
  });

  it('on y lays the bars down, from the top', async () => {
    const plot = await mountPlot({ ...fruit, x: fruit.y, y: fruit.x, xRange: [0, 10] });
    expect(redAt(plot, [1, 8.3], [3, 8.3], [7, 5], [4, 1.7])).to.deep.equal([
      true,
      false,
      true,
      true,
    ]);
    await hover(plot, 0.9, 0.85);
    expect(legend(plot)).to.deep.equal(['y Pear', 'x 2']);
  });

  it('sorts numbers and booleans', async () => {
    const numbers = await mountPlot({ x: [2020, 5, 300], y: [1, 2, 3], xScale: 'category' });
    expect(texts(numbers, 'x')).to.deep.equal(['5', '300', '2020']);
    const flags = await mountPlot({ x: [true, false], y: [1, 2], type: 'points' });
    expect(texts(flags, 'x')).to.deep.equal(['false', 'true']);
  });

  it('labels some of thousands, shortened and apart, and all once zoomed in', async () => {
    const y = range(5000, (i) => `A station with a name that is far too long, number ${i}`);
    const plot = await mountPlot({ type: 'points', x: range(5000), y });
    const drawn = labels(plot, 'y');
    expect(drawn.length).to.be.within(10, 20);
    for (const { text, left } of drawn)
      expect([/^A station.*…\d+$/.test(text), left >= 0]).to.deep.equal([true, true]);
    drawn.slice(1).forEach(({ bottom }, i) => expect(bottom).to.be.at.most(drawn[i].top));
    plot.focus();
    await press(...Array(9).fill('='));
    const numbers = texts(plot, 'y').map((text) => Number(text.split('…')[1]));
    expect(numbers[0] - numbers[1]).to.equal(1);
  });

  it('drops the zoom when the categories change', async () => {
    const plot = await mountPlot(fruit);
    await drag([at(plot, 0.1), at(plot, 0.6)]);
    await setData(plot, { ...fruit, y: [1, 1, 1] });
    expect(isZoomed(plot)).to.equal(true);
    await setData(plot, { ...fruit, x: ['a', 'b', 'c'] });
    expect(isZoomed(plot)).to.equal(false);
  });
});

describe('a log axis', () => {
  it('spaces powers of ten evenly, and gives values as they were', async () => {
    const x = [1, 30, 1000, 10_000];
    const ranges = { xRange: [1, 1e4], yRange: [1, 1e4], xScale: 'log', yScale: 'log' };
    const plot = await mountPlot({ ...FIXED, ...ranges, x, y: x });
    expect(texts(plot, 'y')).to.deep.equal(['1', '10', '100', '1000', '10000']);
    expect(redAt(plot, [2.5, 2.5], [7.5, 7.5], [5, 2])).to.deep.equal([true, true, false]);
    expect(await hover(plot, 0.37)).to.equal(30);
    plot.value = 1000;
    await tick();
    expect(legend(plot)).to.deep.equal(['x 1000', 'y 1000']);
  });

  for (const type of ['line', 'points', 'bars', 'path', 'band', 'histogram']) {
    it(`leaves 0 and less out of ${type}, and says so`, async () => {
      const options = { type, x: [-1, 0, 1, 10, 100], y: [1, 1, 5, 5, 5], xScale: 'log' };
      const plot = await mountPlot({ ...options, yScale: 'log' });
      expect(part(plot, 'note').textContent).to.match(/^2 values of 0 or below are left out/);
      expect(texts(plot, 'x')).to.include('10');
      await setData(plot, { ...options, x: [-5, -4, -3, -2, 0] });
      expect(part(plot, 'note').textContent).to.match(/^5 values/);
      await setData(plot, { ...options, xScale: 'linear' });
      expect(part(plot, 'note')).to.equal(undefined);
    });
  }

  it('has ticks for a narrow range, a lone value and the widest range', async () => {
    for (const y of [[101, 104], [7], [5e-324, 1.7e308], [1, 1 + 1e-15]]) {
      const ticks = texts(await mountPlot({ y, yScale: 'log' }), 'y');
      expect(new Set(ticks).size, String(y)).to.equal(ticks.length).and.be.above(1);
      for (const tick of ticks) expect(Number(tick)).to.be.above(0);
    }
  });

  it('starts bars at its foot, and takes no zoom from a linear axis', async () => {
    const options = { type: 'bars', x: [1, 2], y: [10, 1000], color: 'red' };
    const plot = await mountPlot(options);
    await drag([at(plot, 0.1), at(plot, 0.6)]);
    await setData(plot, { ...options, xScale: 'log', yScale: 'log' });
    expect(isZoomed(plot)).to.equal(false);
    expect(redAt(plot, [2.5, 0.2], [2.5, 6], [7.5, 9])).to.deep.equal([true, false, true]);
  });
});

describe('stacked series', () => {
  const series = [
    { label: 'Red', y: [3, -2], color: 'red' },
    { label: 'Blue', y: [4, 3], color: 'blue' },
  ];
  const options = { x: ['a', 'b'], series, type: 'bars', stacked: true, yRange: [-2, 8] };

  it('stand on each other, with negative values below 0, and read out their own values', async () => {
    const plot = await mountPlot(options);
    const column = (x) => [0.1, 0.35, 0.7, 0.95].map((y) => colorAt(plot, x, y));
    expect(column(0.25)).to.deep.equal([undefined, RED, BLUE, undefined]);
    expect(column(0.75)).to.deep.equal([RED, BLUE, undefined, undefined]);
    await hover(plot, 0.25);
    expect(legend(plot)).to.deep.equal(['x a', 'Red 3', 'Blue 4']);
  });

  it('close up when one is hidden, and open again', async () => {
    const plot = await mountPlot(options);
    const red = part(plot, 'legend').querySelector('button');
    await click(red);
    expect([0.35, 0.7].map((y) => colorAt(plot, 0.25, y))).to.deep.equal([BLUE, undefined]);
    await click(red);
    expect(colorAt(plot, 0.25, 0.35)).to.equal(RED);
  });

  it('may each have their own x, and may be bands', async () => {
    const own = [
      { x: [2, 6], y: [3, 3] },
      { x: [6, 8], y: [4, 4], color: 'blue' },
    ];
    const bars = await mountPlot({ ...FIXED, type: 'bars', stacked: true, series: own });
    expect([colorAt(bars, 0.6, 0.6), colorAt(bars, 0.8, 0.1)]).to.deep.equal([BLUE, BLUE]);
    const level = [{ y: [3, 3] }, { y: [4, 4], color: 'blue' }];
    const bands = await mountPlot({
      ...FIXED,
      x: [0, 10],
      type: 'band',
      stacked: true,
      series: level,
    });
    expect([0.2, 0.6, 0.8].map((y) => colorAt(bands, 0.5, y))).to.deep.equal([
      RED,
      BLUE,
      undefined,
    ]);
  });
});

describe('a histogram', () => {
  it('draws the count of each bin, and reads out its edges', async () => {
    const x = [9, 1, 1, 4, 10, null, 3];
    const plot = await mountPlot({ ...FIXED, type: 'histogram', x, bins: [0, 4, 8, 10] });
    const reds = redAt(plot, [2, 2.7], [2, 3.3], [6, 0.7], [6, 1.3], [9, 1.7]);
    expect(reds).to.deep.equal([true, false, true, false, true]);
    await hover(plot, 0.2);
    expect(legend(plot)).to.deep.equal(['x 0 – 4', 'Count 3']);
  });

  it('counts the cells of a column of text', async () => {
    const data = ['a', 'b', 'a', 'a'].map((kind) => ({ kind }));
    const plot = await mountPlot({ data, x: 'kind', type: 'histogram' }, { value: 0 });
    expect(legend(plot)).to.deep.equal(['kind a', 'Count 3']);
  });
});

describe('a band', () => {
  for (const count of [11, 100_001]) {
    it(`of ${count} points is filled between its edges, but not in a gap`, async () => {
      const x = range(count, (i) => (10 * i) / (count - 1));
      const y2 = x.map((at) => (at >= 6 && at <= 7 ? null : 7));
      const plot = await mountPlot({ ...FIXED, x, y1: x.map(() => 3), y2 }, { value: 2 });
      const points = [[0.3, 0.5], [0.3, 0.25], [0.3, 0.75], [0.65, 0.5], [0.9, 0.5]]; // prettier-ignore
      const isFilled = points.map(([x, y]) => alphaAt(plot, x, y) > 60);
      expect(isFilled).to.deep.equal([true, false, false, false, true]);
      expect(legend(plot)).to.deep.equal(['x 2', 'y 3 – 7']);
    });
  }
});

describe('a heat map', () => {
  const z = [[0, 5, null], Float32Array.of(10, 0, 10)];
  const [LOW, HIGH] = VIRIDIS;

  it('has its first row at the bottom, a hole for a gap, and a colour bar', async () => {
    const plot = await mountPlot({ type: 'heatmap', z, colorLabel: 'Depth' });
    const row = (y) => [0.1, 0.9].map((x) => colorAt(plot, x, y));
    expect([row(0.1), row(0.9)]).to.deep.equal([[LOW, undefined], [HIGH, HIGH]]); // prettier-ignore
    expect(part(plot, 'color-bar').ariaLabel).to.equal('Colours from 0 to 10');
    await hover(plot, 0.5, 0.2);
    expect(plot.target.ariaValueText).to.equal('1, y 0, Depth 5');
    plot.focus();
    await press('ArrowUp', 'ArrowUp');
    expect(plot.target.ariaValueText).to.equal('1, y 1, Depth 0');
  });

  it('takes falling positions, categories, a reversed scheme and a fixed range', async () => {
    const options = { z, x: [30, 20, 10], y: ['Top', 'Foot'], colorMap: 'viridis_r' };
    const plot = await mountPlot({ ...options, colorRange: [null, 5] });
    const row = [0.1, 0.5, 0.9].map((x) => colorAt(plot, x, 0.9));
    expect(row).to.deep.equal([undefined, LOW, HIGH]);
  });

  it('of records has the mean of each cell, or the count', async () => {
    const data = [2, 4].map((n) => ({ a: 'x', b: 'y', n })).concat({ a: 'z', b: 'y', n: 9 });
    const options = { data, x: 'a', y: 'b', type: 'heatmap' };
    const plot = await mountPlot({ ...options, color: 'n' }, { value: 0 });
    expect(plot.target.ariaValueText).to.equal('x, b y, n 3');
    await setData(plot, options);
    expect(plot.target.ariaValueText).to.equal('x, b y, Count 2');
  });
});
