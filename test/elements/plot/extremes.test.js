// Any finite numbers can be drawn, read and zoomed.
import { expect } from 'chai';
import fc from 'fast-check';
import { until } from '../support/dom.js';
import { labels, texts } from './labels.js';
import { area, canvas, FIXED, isZoomed, legend, mountPlot, range, redAt } from './support.js';

const { MAX_VALUE, MIN_VALUE, EPSILON } = Number;
const LAST_TIME = 8.64e15;
const DAY = 86_400_000;

async function mountAt(width, data) {
  const plot = await mountPlot({ color: 'red', size: 4, ...data });
  plot.parentNode.style.width = `${width}px`;
  await until(() => canvas(plot).width === width * devicePixelRatio);
  return plot;
}

/** Sends events one after another, as a user would, but without waiting for frames. */
async function send(plot, ...events) {
  for (const event of events) {
    plot.target.dispatchEvent(event);
    await plot.updateComplete;
  }
}

const key = (key) => new KeyboardEvent('keydown', { key });
const wheel = () => new WheelEvent('wheel', { ctrlKey: true, deltaY: -100 });
const dot = (plot) => plot.shadowRoot.querySelector('.dot');

/** The middle of the cursor's dot, on the screen and on the canvas. */
function dotPlace(plot) {
  const { left, top, width, height } = dot(plot).getBoundingClientRect();
  const [clientX, clientY] = [left + width / 2, top + height / 2];
  const corner = canvas(plot).getBoundingClientRect();
  const [x, y] = [clientX - corner.left, clientY - corner.top].map((at) => at * devicePixelRatio);
  return { clientX, clientY, x, y };
}

function expectWholeTicks(plot, isTime) {
  const all = labels(plot);
  const { width, height } = canvas(plot);
  for (const [i, a] of all.entries()) {
    const isWhole = a.left >= 0 && a.right <= width && a.top >= 0 && a.bottom <= height;
    expect(isWhole, `${a.text} is whole`).to.equal(true);
    for (const b of all.slice(0, i)) {
      const isApart = a.left > b.right || b.left > a.right || a.top > b.bottom || b.top > a.bottom;
      expect(isApart, `${a.text} is clear of ${b.text}`).to.equal(true);
    }
  }
  expect(texts(plot, 'y').length, 'y ticks').to.be.at.least(2);
  // Two of the longest labels do not fit side by side on a phone.
  expect(texts(plot, 'x').length, 'x ticks').to.be.at.least(width > 600 && !isTime ? 2 : 1);
  for (const axis of isTime ? ['y'] : ['x', 'y']) {
    const values = texts(plot, axis).map(Number);
    const rises = values.every((value, i) => Number.isFinite(value) && !(value <= values[i - 1]));
    expect(rises, `${texts(plot, axis)} rise`).to.equal(true);
  }
  if (!isTime) return;
  // A time's second line is left out until it changes.
  const times = Object.values(Object.groupBy(labels(plot, 'x'), ({ x }) => `at ${x}`));
  let below;
  const full = times.map(([upper, lower]) => `${upper.text} ${(below = lower?.text ?? below)}`);
  expect(full).to.deep.equal([...new Set(full)]);
}

/** The cursor is in view, on what is drawn, and on the right side of each tick of y. */
function expectCursorOnData(plot, y, type) {
  expect(dot(plot).hidden, 'the point is out of view').to.equal(false);
  const place = dotPlace(plot);
  for (const label of labels(plot, 'y')) {
    if (Math.abs(label.y - place.y) < 2) continue;
    expect(Math.sign(y - label.text), `${y} by ${label.text}`).to.equal(
      Math.sign(label.y - place.y),
    );
  }
  if (type === 'bars' && y === 0) return;
  const { data } = canvas(plot)
    .getContext('2d')
    .getImageData(place.x - 3, place.y - 3, 7, 7);
  const hasRed = data.some((red, i) => i % 4 === 0 && red > 200 && data[i + 1] < 50);
  expect(hasRed, 'the point is drawn').to.equal(true);
}

/** Ways to zoom in on the cursor, each by enough steps to pass any limit. */
const ZOOMS = {
  keys: (plot) => send(plot, ...range(42, () => key('+'))),
  async wheel(plot, end) {
    for (let i = 0; i < 95; i++) await send(plot, atDot(plot, wheel(), 0));
    // No pointer is exact enough to hold a point on the very edge, so the key pans back to it.
    await send(plot, key(end));
  },
  async drag(plot, end) {
    // Only a real pointer can be captured.
    plot.target.setPointerCapture = () => {};
    for (let i = 0; i < 14; i++) {
      const [down, up] = ['pointerdown', 'pointerup'].map((type) => new PointerEvent(type));
      // The press may take the cursor to a neighbour, so the key takes it back.
      await send(plot, atDot(plot, down, -9), atDot(plot, up, 9), key(end));
    }
  },
};

/** Places an event near the dot. Its constructor would round the place to whole pixels. */
function atDot(plot, event, offset) {
  const { left, right, top, bottom } = area(plot).getBoundingClientRect();
  const [x, y] = ['left', 'bottom'].map((side) => parseFloat(dot(plot).style[side]) / 100);
  return Object.defineProperties(event, {
    clientX: { value: left + x * (right - left) + offset },
    clientY: { value: bottom - y * (bottom - top) + offset },
  });
}

const within = (limit, value) => Math.max(-limit, Math.min(limit, value));
const size = fc.oneof(
  fc.constantFrom(0, MIN_VALUE, 1, 5, 81_230_000, 2 ** 53, MAX_VALUE),
  fc
    .tuple(fc.integer({ min: 100, max: 999 }), fc.oneof(...[20, 325].map(exponentUpTo)))
    .map(([digits, exponent]) => within(MAX_VALUE, Number(`${digits}e${exponent}`))),
);
function exponentUpTo(max) {
  return fc.noBias(fc.integer({ min: -max, max }));
}
const signed = fc
  .tuple(size, fc.boolean())
  .map(([size, isNegative]) => (isNegative ? -size : size));

/** Three rising numbers: unrelated, or a step apart that is anything from none to their own size. */
const numbers = fc.oneof(
  fc.tuple(signed, signed, signed).map((three) => three.sort((a, b) => a - b)),
  fc
    .tuple(signed, fc.constantFrom(0, EPSILON, 3 * EPSILON, 1e-14, 1e-12, 4e-8, 1e-4, 1))
    .map(([middle, share]) => {
      const step = share && Math.max(MIN_VALUE, Math.abs(middle) * share);
      return [-step, 0, step].map((offset) => within(MAX_VALUE, middle + offset));
    }),
);
const dates = fc
  .tuple(
    fc.constantFrom(0, 1.7e12, 19_800 * DAY, -7e13, LAST_TIME, -LAST_TIME),
    fc.constantFrom(0, 1, 700, 9e4, 5e6, DAY, 45 * DAY, 1e11, 1e14, 2 * LAST_TIME),
  )
  .map(([middle, step]) => [-step, 0, step].map((by) => new Date(within(LAST_TIME, middle + by))));

const cases = fc.record({
  x: fc.oneof(numbers, numbers, dates),
  y: numbers,
  equalAspect: fc.constantFrom(false, false, false, true),
  width: fc.constantFrom(360, 420, 760),
  zoom: fc.constantFrom(...Object.keys(ZOOMS)),
  end: fc.constantFrom('Home', 'End'),
});

async function check(type, { x, y, equalAspect, width, zoom, end }) {
  const isTime = x[0] instanceof Date;
  const plot = await mountAt(width, { type, x, y, equalAspect });
  const whole = texts(plot);
  const checkAtCursor = () => {
    expectWholeTicks(plot, isTime);
    expectCursorOnData(plot, y[plot.target.ariaValueNow], type);
  };
  try {
    for (const name of ['Home', 'ArrowRight', 'End', end]) {
      await send(plot, key(name));
      checkAtCursor();
    }
    await ZOOMS[zoom](plot, end);
    checkAtCursor();
    await send(plot, ...range(42, () => key('-')));
    expect(isZoomed(plot)).to.equal(false);
    expect(texts(plot)).to.deep.equal(whole);
  } finally {
    plot.parentNode.remove();
  }
}

describe('<shao-plot>, for any finite numbers,', function () {
  // WebKit paints these thousands of frames slowly.
  this.timeout(180_000);

  for (const [i, type] of ['line', 'points', 'bars', 'path'].entries()) {
    it(`shows ${type} in view with whole ticks, at any zoom`, async () => {
      const property = fc.asyncProperty(cases, (values) => check(type, values));
      const settings = { endOnFailure: true, includeErrorInReport: true };
      await fc.assert(property, { seed: 2026 + i, numRuns: 30, ...settings });
    });
  }
});

describe('the ticks of <shao-plot>', () => {
  it('tell close numbers apart', async () => {
    const plot = await mountPlot({ y: [4.9999998, 5.0000002] });
    expect(texts(plot, 'y').join(' ')).to.equal('4.9999998 4.9999999 5 5.0000001 5.0000002');
  });

  it('reach very small numbers', async () => {
    const plot = await mountPlot({ y: [1e-19, 5e-19, 3e-19] });
    expect(texts(plot, 'y').join(' ')).to.equal('1e-19 2e-19 3e-19 4e-19 5e-19');
  });

  it('span all numbers', async () => {
    const plot = await mountPlot({ y: [-MAX_VALUE, MAX_VALUE] });
    expect(texts(plot, 'y').join(' ')).to.equal('-1e308 0 1e308');
  });

  it('keep the last digit at the edge', async () => {
    const plot = await mountAt(420, { x: [81230000, 81235000, 81240000], y: [1, 2, 3] });
    expect(texts(plot, 'x').at(-1)).to.equal('81240000');
    expectWholeTicks(plot);
  });

  it('suit a fixed range of neighbouring numbers, or one beyond the data', async () => {
    for (const fixed of [
      [1, 1 + EPSILON],
      [0, MIN_VALUE],
      [MAX_VALUE, null],
      [null, -1e300],
    ]) {
      expectWholeTicks(await mountPlot({ y: [1, 2], xRange: fixed, yRange: fixed }));
      expectWholeTicks(await mountPlot({ x: [new Date(0)], y: [1], xRange: fixed }), true);
    }
  });

  it('are whole on a low plot', async () => {
    expectWholeTicks(await mountPlot({ y: [13, 87], height: 70 }));
  });
});

describe('<shao-plot>', () => {
  it('draws towards a point far beyond its range', async () => {
    for (const far of [1e40, MAX_VALUE]) {
      const line = await mountPlot({ ...FIXED, x: [2, 4, 6], y: [5, 5, far] });
      expect(redAt(line, [3, 5], [4, 8], [5, 8])).to.deep.equal([true, true, false]);
      const bars = await mountPlot({ ...FIXED, type: 'bars', x: [2, 6], y: [far, 3] });
      expect(redAt(bars, [2, 9], [6, 2], [6, 4])).to.deep.equal([true, true, false]);
    }
  });

  it('keeps the cursor in view when it zooms on the very edge', async () => {
    const plot = await mountPlot({ type: 'bars', x: [-(2 ** 53), 0, 1], y: [1, 2, 3] });
    await send(plot, key('End'));
    await ZOOMS.keys(plot);
    expect(dot(plot).hidden).to.equal(false);
  });

  it('stays where it is when the wheel turns on at the limit', async () => {
    const plot = await mountPlot({ x: [0, 1, 5], y: [1, 2, 3] }, { value: 1 });
    await ZOOMS.keys(plot);
    const before = texts(plot);
    await send(plot, ...range(10, () => atDot(plot, wheel(), 60)));
    expect(texts(plot)).to.deep.equal(before);
  });

  it('reads close numbers apart in its legend', async () => {
    const read = async (data) => {
      const plot = await mountPlot(data);
      await send(plot, key('End'));
      return legend(plot);
    };
    const close = [4.9999998, 5.0000002];
    expect(await read({ x: [0, 1.7e9, 1.7e9 + 0.25], y: [0, 1, Math.PI] })).to.deep.equal([
      'x 1700000000.25',
      'y 3.142',
    ]);
    expect(await read({ series: [{ y: close }, { y: [0, 100] }] })).to.include(
      'Series 1 5.0000002',
    );
    expect(await read({ y: [1, 1 + EPSILON] })).to.include('y 1.0000000000000002');
    expect(await read({ y: [0, -MAX_VALUE] })).to.include('y -1.797e308');
  });
});
