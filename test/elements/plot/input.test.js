import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { screenBoxOf } from '../../../dist/elements/base/screen-box.js';
import { bind, dashboard, link } from '../../../dist/index.js';
import { plot as plotResult } from '../../../dist/plot/index.js';
import { click, create, drag, focused, mount, part, press, record } from '../support/dom.js';
import { pointIn, tick, until } from '../support/dom.js';
import { area, at, FIXED, hover, isZoomed, leave, legend } from './support.js';
import { mountPlot, RAMP, range, redAt } from './support.js';

afterEach(leave);

const zoom = (plot, from, to) => drag([at(plot, from), at(plot, to)]);
const edges = async (plot) => [await hover(plot, 0.003), await hover(plot, 0.997)];

describe('the cursor of <shao-plot>', () => {
  it('makes the nearest x the value, which stays when the pointer leaves', async () => {
    const plot = await mountPlot({ ...RAMP, label: 'Twice' });
    const events = record(plot, 'input', 'change');
    expect(await hover(plot, 0.25)).to.equal(25);
    expect(legend(plot)).to.deep.equal(['x 25', 'Twice 50']);
    const dot = plot.shadowRoot.querySelector('.dot').getBoundingClientRect();
    expect(dot.left + dot.width / 2).to.be.closeTo(at(plot, 0.25)[0], 1);
    expect(events).to.deep.equal(['input']);
    await leave();
    await until(() => events.length > 1);
    expect(events).to.deep.equal(['input', 'change']);
    expect(plot.value).to.equal(25);
  });

  it('gives a Date on a time axis, from Dates or from text', async () => {
    const texts = ['2024-03-01', '2024-03-02', '2024-03-03'];
    for (const x of [texts, texts.map((text) => new Date(text))]) {
      const plot = await mountPlot({ x, y: [1, null, 3] });
      expect(await hover(plot, 0.5)).to.deep.equal(new Date('2024-03-02'));
      expect(legend(plot)).to.deep.equal(['Date 2024-03-02', 'y –']);
      plot.value = '2024-03-03';
      await tick();
      expect(legend(plot)).to.deep.equal(['Date 2024-03-03', 'y 3']);
    }
  });

  it('finds the nearest point of a shape', async () => {
    const plot = await mountPlot({ ...FIXED, type: 'path', x: [2, 8, 8, 2], y: [2, 2, 8, 8] });
    await hover(plot, 0.7, 0.9);
    expect(legend(plot)).to.deep.equal(['x 8', 'y 8']);
    await hover(plot, 0.7, 0.1);
    expect(legend(plot)).to.deep.equal(['x 8', 'y 2']);
  });

  it('moves by keys, and says where it is', async () => {
    const plot = await mountPlot({ ...RAMP, label: 'Twice' });
    plot.focus();
    const values = [];
    for (const key of ['ArrowRight', 'ArrowRight', 'PageUp', 'End', 'ArrowRight', 'ArrowLeft']) {
      await press(key);
      values.push(plot.value);
    }
    expect(values).to.deep.equal([0, 1, 11, 100, 100, 99]);
    expect(plot.target.ariaValueText).to.equal('99, Twice 198');
    await press('Escape');
    expect(plot.value).to.equal(null);
  });

  it('is reached by Tab, and a key fires each event once', async () => {
    const before = await mount(create('button'));
    const plot = await mountPlot(RAMP);
    const events = record(plot.parentNode, 'shao-change', 'input', 'change');
    before.focus();
    await press('Tab', 'End');
    expect(plot.value).to.equal(100);
    expect(events).to.deep.equal(['shao-change', 'input', 'change']);
  });

  it('steps through the x of every series', async () => {
    const series = [
      { x: [1, 3], y: [1, 1] },
      { x: [2, 3], y: [5, 6] },
    ];
    const plot = await mountPlot({ series }, { value: 1 });
    plot.focus();
    await press('ArrowRight');
    expect(legend(plot)).to.deep.equal(['x 2', 'Series 1 –', 'Series 2 5']);
    await press('ArrowRight');
    expect(legend(plot)).to.deep.equal(['x 3', 'Series 1 1', 'Series 2 6']);
  });

  it('takes no input when disabled', async () => {
    const plot = await mountPlot(RAMP, { disabled: true });
    await zoom(plot, 0.2, 0.4);
    expect([plot.value, isZoomed(plot)]).to.deep.equal([null, false]);
    expect(plot.target.tabIndex).to.equal(-1);
  });

  it('links and binds like any widget', async () => {
    const plot = await mountPlot(RAMP, { value: 0, height: 120 });
    const slider = await mount(create('shao-is'));
    const output = await mount(bind(({ x }) => `at ${x}`, { x: plot }));
    link(plot, slider);
    await hover(plot, 0.6);
    expect([slider.value, output.textContent]).to.deep.equal([60, 'at 60']);
    slider.value = 7;
    await tick();
    expect(legend(plot)).to.deep.equal(['x 7', 'y 14']);
  });
});

describe('the legend of <shao-plot>', () => {
  const series = [
    { label: 'Rain', y: [-0.0001234, 123_456_789, null] },
    { label: 'Flow', y: [1, 1 + 1e-9, 1] },
  ];

  it('has only the names while there is no cursor', async () => {
    const plot = await mountPlot({ series });
    expect(legend(plot)).to.deep.equal(['Rain', 'Flow']);
    await hover(plot, 0.99);
    expect(legend(plot)).to.deep.equal(['x 2', 'Rain –', 'Flow 1']);
    plot.value = null;
    await tick();
    expect(legend(plot)).to.deep.equal(['Rain', 'Flow']);
  });

  it('keeps its layout when the cursor comes and moves', async () => {
    const times = [0, 1, 60_000].map((time) => new Date(time));
    for (const [x, width] of [
      [[-1 / 3, 0, 1e7], 480],
      [times, 480],
      [times, 240],
    ]) {
      const plot = await mountPlot({ x, series });
      plot.parentNode.style.width = `${width}px`;
      plot.focus();
      const parts = [plot, ...part(plot, 'legend').querySelectorAll('span')];
      const layout = () => parts.map((one) => [one.offsetLeft, one.offsetTop, one.offsetHeight]);
      const idle = layout();
      for (const key of ['Home', 'ArrowRight', 'End']) {
        await press(key);
        expect(layout()).to.deep.equal(idle);
      }
    }
  });
});

for (const style of ['zoom: 2', 'zoom: 0.5', 'transform: scale(1.5, 0.75)', 'scale: 0.5']) {
  describe(`<shao-plot> inside "${style}"`, () => {
    async function mountScaled(data) {
      const plot = await mountPlot(undefined);
      plot.parentNode.style.cssText = `width: 360px; transform-origin: 0 0; ${style}`;
      plot.data = { height: 200, ...data };
      await tick();
      return plot;
    }
    const TENS = { x: range(11, (i) => 10 * i), y: range(11) };

    it('puts the cursor under the pointer', async () => {
      const plot = await mountScaled({ ...FIXED, type: 'points', x: [7, 7, 2], y: [8, 3, 3] });
      await hover(plot, 0.7, 0.3);
      expect(legend(plot)).to.deep.equal(['x 7', 'y 3']);
      const dot = pointIn(plot.shadowRoot.querySelector('.dot'));
      at(plot, 0.7, 0.3).forEach((pixels, i) => expect(dot[i]).to.be.closeTo(pixels, 1));
      expect(redAt(plot, [7, 3], [5, 3])).to.deep.equal([true, false]);
    });

    it('zooms and pans by what the pointer passes', async () => {
      const plot = await mountScaled(TENS);
      await drag([at(plot, 0.2), at(plot, 0.6)], () => {
        const { left, right } = screenBoxOf(plot.shadowRoot.querySelector('.selection'));
        expect(left).to.be.closeTo(at(plot, 0.2)[0], 1);
        expect(right).to.be.closeTo(at(plot, 0.6)[0], 1);
      });
      expect([await hover(plot, 0.02), await hover(plot, 0.98)]).to.deep.equal([20, 60]);
      await sendKeys({ down: 'Shift' });
      await zoom(plot, 0.75, 0.25).finally(() => sendKeys({ up: 'Shift' }));
      expect([await hover(plot, 0.02), await hover(plot, 0.98)]).to.deep.equal([40, 80]);
    });
  });
}

describe('the zoom of <shao-plot>', () => {
  it('follows a drag in either direction, and the button undoes it', async () => {
    const plot = await mountPlot(RAMP);
    await zoom(plot, 0.6, 0.2);
    expect(await edges(plot)).to.deep.equal([20, 60]);
    await click(part(plot, 'reset'));
    expect(focused()).to.equal(plot.target);
    expect(await edges(plot)).to.deep.equal([0, 100]);
  });

  it('is not started by a click, and Escape gives up a drag', async () => {
    const plot = await mountPlot(RAMP);
    await click(at(plot, 0.5));
    await drag([at(plot, 0.2), at(plot, 0.6)], () => press('Escape'));
    expect(isZoomed(plot)).to.equal(false);
  });

  it('pans with Shift, no further than the data', async () => {
    const plot = await mountPlot(RAMP);
    await zoom(plot, 0.2, 0.4);
    await sendKeys({ down: 'Shift' });
    try {
      await zoom(plot, 0.75, 0.25);
      expect(await edges(plot)).to.deep.equal([30, 50]);
      for (let i = 0; i < 2; i++) await zoom(plot, 0.02, 0.98);
    } finally {
      await sendKeys({ up: 'Shift' });
    }
    expect(await edges(plot)).to.deep.equal([0, 20]);
  });

  it('takes a box in a plane', async () => {
    const plot = await mountPlot({ ...FIXED, type: 'points', x: [9, 3], y: [9, 2], size: 12 });
    await drag([at(plot, 0.2, 0.1), at(plot, 0.4, 0.5)]);
    expect(redAt(plot, [5, 2.5], [3, 2])).to.deep.equal([true, false]);
  });

  it('works by keys, and follows the cursor', async () => {
    const plot = await mountPlot(RAMP, { value: 50 });
    plot.focus();
    await press('=', 'End');
    expect(await edges(plot)).to.deep.equal([50, 100]);
    await press('-');
    expect(isZoomed(plot)).to.equal(false);
    await press('=', '0');
    expect(isZoomed(plot)).to.equal(false);
  });

  it('has a limit, on numbers and on times', async () => {
    for (const x of [[1e9, 1e9 + 1], [new Date(1.7e12), new Date(1.7e12 + 1000)], range(2)]) {
      const plot = await mountPlot({ x, y: [0, 1], color: 'red', size: 8, height: 100 });
      plot.focus();
      await sendKeys({ type: '='.repeat(45) });
      expect(isZoomed(plot)).to.equal(true);
      expect(redAt(plot, ...range(10, (y) => [5, y + 0.5]))).to.include(true);
    }
  });

  it('outlasts new data, unless none of that would show', async () => {
    const plot = await mountPlot(RAMP);
    await zoom(plot, 0.2, 0.4);
    plot.data = { series: [{ y: range(300) }, { y: range(300) }] };
    await tick();
    expect(await edges(plot)).to.deep.equal([20, 40]);
    plot.data = { x: [500, 600], y: [1, 2] };
    await tick();
    expect(isZoomed(plot)).to.equal(false);
  });
});

describe('plot() as a result', () => {
  const func = ({ slope }) => plotResult({ x: RAMP.x, y: RAMP.x.map((x) => slope * x) });

  it('updates one element, which keeps its zoom', async () => {
    const app = await mount(dashboard('c\n  @(1,9,1,2)$d=Slope\n  output$N=out', { func }));
    const plot = app.components.out.firstElementChild;
    await plot.updateComplete;
    await zoom(plot, 0.2, 0.4);
    app.kwargs = { slope: 3 };
    await tick();
    expect([...app.components.out.children]).to.deep.equal([plot]);
    await hover(plot, 0.5);
    expect(legend(plot)).to.deep.equal(['x 30', 'y 90']);
    expect(app.kwargs).to.deep.equal({ slope: 3 });
  });

  it("goes to a script's @plot, whose value reaches the function and links", async () => {
    const seen = [];
    const script = 'c\n  @(1,9,1,2)$d=Slope\n  @plot$N=at&height=150\n  is$N=copy&dlink=at';
    const app = await mount(dashboard(script, { func: (kw) => (seen.push(kw.at), func(kw)) }));
    const plot = app.components.at;
    await plot.updateComplete;
    expect(plot.target.offsetHeight).to.equal(150);
    await hover(plot, 0.4);
    expect(seen).to.deep.equal([null, 40]);
    expect(app.kwargs.copy).to.equal(40);
    expect(legend(plot)).to.deep.equal(['x 40', 'y 80']);
    expect(app.shadowRoot.querySelectorAll('shao-plot')).to.have.length(1);
  });

  it('shares a row with other widgets', async () => {
    const app = await mount(dashboard('r\n  @(1,9,1,2)$d=Slope\n  plot$N=at', { func }));
    await app.components.at.updateComplete;
    const { width, right } = area(app.components.at).getBoundingClientRect();
    expect(width).to.be.above(120);
    expect(right).to.be.below(app.getBoundingClientRect().right);
    await sendMouse({ type: 'move', position: at(app.components.at, 0.5) });
    await until(() => app.components.at.value === 50);
  });
});
