import { expect } from 'chai';
import { click, mount, part, takeErrors, tick, until } from '../support/dom.js';
import {
  alphaAt,
  area,
  canvas,
  colorAt,
  FIXED,
  legend,
  mountPlot,
  RAMP,
  range,
  redAt,
} from './support.js';

const drawn = async (options, ...points) =>
  redAt(await mountPlot({ ...FIXED, ...options }), ...points);

describe('<shao-plot> draws', () => {
  const x = [2, 4, 6, 8];

  it('a line between its points', async () => {
    const reds = await drawn({ x, y: [2, 6, 6, 2] }, [3, 4], [5, 6], [5, 2], [1, 2]);
    expect(reds).to.deep.equal([true, true, false, false]);
  });

  it('points with nothing between them', async () => {
    const reds = await drawn({ type: 'points', x: [8, 2], y: [3, 7] }, [8, 3], [2, 7], [5, 5]);
    expect(reds).to.deep.equal([true, true, false]);
  });

  it('bars from zero, up and down', async () => {
    const options = { type: 'bars', x: [2, 6], y: [4, -3], yRange: [-5, 5] };
    const reds = await drawn(options, [2, 8.5], [2, 9.5], [2, 4], [6, 2.5], [6, 6], [4, 5.5]);
    expect(reds).to.deep.equal([true, false, false, true, false, false]);
  });

  it('the bars of two series side by side', async () => {
    const series = [{ y: [5, 5] }, { y: [5, 5], color: 'blue' }];
    const plot = await mountPlot({ ...FIXED, type: 'bars', x: [3, 7], series });
    expect([0.22, 0.38].map((x) => colorAt(plot, x, 0.3))).to.deep.equal(['255,0,0', '0,0,255']);
  });

  it('a path in the order given, open or closed', async () => {
    const square = { type: 'path', x: [2, 8, 8, 2], y: [2, 2, 8, 8] };
    const sides = [[5, 2], [8, 5], [5, 8], [2, 5]]; // prettier-ignore
    expect(await drawn(square, ...sides)).to.deep.equal([true, true, true, false]);
    expect(await drawn({ ...square, closed: true }, ...sides)).to.not.include(false);
  });

  for (const gap of [null, undefined, NaN, Infinity]) {
    it(`a gap for ${gap}, and a dot for the point that it leaves alone`, async () => {
      const reds = await drawn({ x, y: [5, 5, gap, 5] }, [3, 5], [5, 5], [7, 5], [8, 5]);
      expect(reds).to.deep.equal([true, false, false, true]);
    });
  }

  it('typed arrays, of bigints too, with their gaps', async () => {
    const options = { x: BigInt64Array.from(x, BigInt), y: Float32Array.of(5, 5, -Infinity, 5) };
    expect(await drawn(options, [3, 5], [5, 5], [8, 5])).to.deep.equal([true, false, true]);
  });

  it('series that each have their own x', async () => {
    const series = [
      { x: [1, 3], y: [2, 2] },
      { x: [6, 7, 9], y: Float32Array.of(8, 8, 8) },
    ];
    expect(await drawn({ series }, [2, 2], [8, 8], [5, 5])).to.deep.equal([true, true, false]);
  });

  it('the one spike and the gap in 100,000 points', async () => {
    const y = new Float64Array(100_000).fill(2).fill(NaN, 70_000, 80_000);
    y[30_000] = 9;
    const options = { y, xRange: [0, 100_000] };
    const reds = await drawn(options, [3.03, 8], [4, 8], [5, 2], [7.5, 2], [9, 2]);
    expect(reds).to.deep.equal([true, false, true, false, true]);
  });

  it('a thick line of many points evenly, in a colour that is see-through', async () => {
    const many = range(100_000, (i) => i / 10_000);
    const y = many.map((_, i) => (i % 2 ? 3 : 7));
    const plot = await mountPlot({ ...FIXED, x: many, y, color: 'rgb(255 0 0 / 50%)' });
    expect(alphaAt(plot, 0.53, 0.53)).to.be.closeTo(128, 2);
  });

  it('a cloud of 100,000 points', async () => {
    const x = range(100_000, (i) => 4 + (i % 400) / 200);
    const y = range(100_000, (i) => 1 + i / 50_000);
    const reds = await drawn({ type: 'points', x, y }, [5, 2], [5, 8], [2, 2]);
    expect(reds).to.deep.equal([true, false, false]);
  });

  it('a circle round, with equalAspect', async () => {
    const [x, y] = [Math.cos, Math.sin].map((f) => range(91, (i) => f((i * Math.PI) / 45)));
    const plot = await mountPlot({ type: 'path', x, y, equalAspect: true, color: 'red', size: 3 });
    const { width, height } = area(plot).getBoundingClientRect();
    const diameter = (size, color) => {
      const inked = range(Math.floor(size)).filter((i) => color(i / size));
      return inked.at(-1) - inked[0];
    };
    const across = diameter(width, (share) => colorAt(plot, share, 0.5));
    expect(across).to.be.above(200);
    expect(diameter(height, (share) => colorAt(plot, 0.5, share))).to.be.closeTo(across, 3);
  });

  it('one point, a constant, and very small and very large numbers', async () => {
    for (const y of [
      [5],
      [0, 0, 0],
      [1e-12, 2e-12, 3e-12],
      [1e20, 2e20, 3e20],
      [1, 1 + 1e-15, 1],
    ]) {
      const plot = await mountPlot({ y, color: 'red', size: 6 });
      const column = range(100, (i) => colorAt(plot, 0.5, i / 100 + 0.005));
      expect(column, String(y)).to.include('255,0,0');
    }
  });

  it('empty axes for no data', async () => {
    for (const data of [undefined, { y: [] }, { y: [null, NaN] }, { series: [false] }]) {
      const plot = await mountPlot(data);
      expect(area(plot).offsetWidth).to.be.above(300);
    }
  });
});

describe('<shao-plot>', () => {
  const level = (y) => ({ ...FIXED, x: [0, 10], y: [y, y] });

  it('draws new data on the same canvas', async () => {
    const plot = await mountPlot(level(3));
    const first = canvas(plot);
    plot.data = level(7);
    await tick();
    expect(canvas(plot)).to.equal(first);
    expect(redAt(plot, [5, 3], [5, 7])).to.deep.equal([false, true]);
  });

  it('keeps its picture when data is bad, until good data comes', async () => {
    const plot = await mountPlot(level(3));
    plot.data = { x: [1, 2], y: [1] };
    await tick();
    const message = 'plot: y has 1 values, but x has 2';
    expect(takeErrors()).to.deep.equal([message]);
    expect(part(plot, 'error').textContent).to.equal(message);
    expect(redAt(plot, [5, 3])).to.deep.equal([true]);
    plot.data = level(7);
    await tick();
    expect(part(plot, 'error')).to.equal(undefined);
  });

  it('names a colour that is none', async () => {
    await mountPlot({ y: [1], color: 'reddish' });
    expect(takeErrors()).to.deep.equal(['plot: color is "reddish", not a CSS colour']);
  });

  it('follows its width, wider and narrower, and its height', async () => {
    const plot = await mountPlot(level(3));
    for (const width of [700, 220]) {
      plot.parentNode.style.width = `${width}px`;
      await until(() => canvas(plot).width === width * devicePixelRatio);
      expect(redAt(plot, [9.5, 3])).to.deep.equal([true]);
    }
    plot.height = 150;
    await until(() => canvas(plot).height === 150 * devicePixelRatio);
  });

  it('draws what came while it was hidden, and after a move', async () => {
    const plot = await mountPlot(level(3), { visible: false });
    plot.data = level(7);
    await tick();
    plot.visible = true;
    await until(() => canvas(plot) && redAt(plot, [5, 7])[0]);
    plot.remove();
    await mount(plot);
    expect(redAt(plot, [5, 7])).to.deep.equal([true]);
  });

  it('follows the colour scheme and its colour variables', async () => {
    const plot = await mountPlot({ ...level(3), color: undefined });
    expect(colorAt(plot, 0.5, 0.3)).to.equal('43,98,217');
    plot.parentNode.style.colorScheme = 'dark';
    await until(() => colorAt(plot, 0.5, 0.3) === '132,170,255');
    plot.parentNode.style.setProperty('--shao-series-1', 'lime');
    await until(() => colorAt(plot, 0.5, 0.3) === '0,255,0');
  });

  it('hides a series by its legend entry, through new data too', async () => {
    const data = (y) => ({
      ...FIXED,
      x: [0, 10],
      series: [
        { label: 'Low', y: [y, y] },
        { label: 'High', y: [8, 8] },
      ],
    });
    const plot = await mountPlot(data(2));
    const low = part(plot, 'legend').querySelector('button');
    await click(low);
    expect(low.ariaPressed).to.equal('false');
    plot.data = data(4);
    await tick();
    expect(redAt(plot, [5, 4], [5, 8])).to.deep.equal([false, true]);
    await click(low);
    expect(redAt(plot, [5, 4], [5, 8])).to.deep.equal([true, true]);
  });

  it('shows titles and labels as text', async () => {
    const markup = '<img src=x>';
    const plot = await mountPlot({ ...RAMP, title: markup, label: markup, xLabel: markup });
    expect(part(plot, 'label').textContent).to.equal(markup);
    plot.value = 1;
    await tick();
    expect(legend(plot)).to.deep.equal([`${markup} 1`, `${markup} 2`]);
  });
});
