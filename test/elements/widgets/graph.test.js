import { expect } from 'chai';
import { dashboard } from '../../../dist/index.js';
import { COMPACT, create, frames, mount, mountLoaded, part, until } from '../support/dom.js';

const graphWith = (props) => mountLoaded(create('shao-graph', { min: 0, max: 100, ...props }));
const lineOf = (graph) => graph.shadowRoot.querySelector('polyline');
const wait = (time) => new Promise((resolve) => setTimeout(resolve, time));

/** Oldest first, in percent from the bottom. */
const heightsOf = (graph) =>
  Array.from(
    lineOf(graph)
      .getAttribute('points')
      .matchAll(/,(\S+)/g),
    ([, y]) => 100 - y,
  );

/** The line that each drawing replaced. `work` is given the list as it grows. */
async function drawingsDuring(graph, work) {
  const lines = [];
  const observer = new MutationObserver((records) =>
    lines.push(...records.map(({ oldValue }) => oldValue)),
  );
  observer.observe(lineOf(graph), { attributeOldValue: true });
  await work(lines);
  observer.disconnect();
  return lines;
}

describe('<shao-graph>', () => {
  it('keeps a value beyond its scale, and draws it at the edge', async () => {
    const graph = await graphWith({ description: 'Rate', value: 250.123456 });
    expect([graph.value, heightsOf(graph).at(-1)]).to.deep.equal([250.123456, 100]);
    expect(part(graph, 'graph').ariaLabel).to.equal('Rate: 250.1');
  });

  it('scrolls a change to the left with no further values', async () => {
    const graph = await graphWith({ value: 20 });
    graph.value = 80;
    await until(() => heightsOf(graph).at(-5) === 80);
    expect(heightsOf(graph)[0]).to.equal(20);
  });

  it('draws each sample once', async () => {
    const graph = await graphWith({ value: 20 });
    graph.value = 80;
    await until(() => heightsOf(graph).at(-2) === 80);
    const lines = await drawingsDuring(graph, (seen) => until(() => seen.length >= 30));
    // The step moves left with each sample, so no two lines are alike.
    expect(new Set(lines).size).to.equal(lines.length);
  });

  it('does not draw while it is flat, but does for a new scale', async () => {
    const graph = await graphWith({ value: 20 });
    await frames();
    await wait(100);
    expect(await drawingsDuring(graph, () => wait(200))).to.have.length(0);
    graph.max = 40;
    await until(() => heightsOf(graph)[0] === 50);
  });

  it('does not draw off screen or out of the page, and then shows what it missed', async () => {
    const graph = await graphWith();
    const box = graph.parentNode;
    for (const [value, leave, comeBack] of [
      [30, () => (box.style.marginTop = '9000px'), () => (box.style.marginTop = '')],
      [60, () => graph.remove(), () => box.append(graph)],
    ]) {
      leave();
      await frames();
      await wait(100);
      graph.value = value;
      expect(await drawingsDuring(graph, () => wait(200))).to.have.length(0);
      comeBack();
      await until(() => heightsOf(graph).at(-1) === value);
      expect(heightsOf(graph).at(-4)).to.equal(value);
    }
  });

  it('draws what it holds before printing, even off screen', async () => {
    const graph = await graphWith({ style: 'margin-top: 9000px' });
    graph.value = 70;
    dispatchEvent(new Event('beforeprint'));
    const printed = heightsOf(graph).at(-1);
    dispatchEvent(new Event('afterprint'));
    expect(printed).to.equal(70);
  });

  it('draws at its own pace however often it is set', async () => {
    const graph = await graphWith();
    await frames();
    const start = performance.now();
    const drawings = await drawingsDuring(graph, async () => {
      while (performance.now() < start + 400) {
        graph.value++;
        await wait(0);
      }
    });
    expect(drawings.length).to.be.within(1, (performance.now() - start) / 50 + 2);
  });

  it('is one row high, and ends where the track of a slider does', async () => {
    const board = await mount(dashboard('value_graph$N=graph\nis$N=slider&max=100000000'));
    board.parentNode.style.cssText = COMPACT;
    const { graph, slider } = board.components;
    await graph.updateComplete;
    const right = (element) => element.getBoundingClientRect().right;
    expect(right(part(graph, 'graph'))).to.be.closeTo(right(slider.target), 0.1);
    expect(graph.offsetHeight).to.equal(24);
  });
});
