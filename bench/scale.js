// How time and memory grow with the number of widgets, links and options.
// Usage: node bench/scale.js [--samples 5]
import { parseArgs } from 'node:util';
import { median, rounded, withPages } from './lib/harness.js';

const { values: options } = parseArgs({ options: { samples: { type: 'string', default: '5' } } });

const FRAME = 1000 / 60;

async function runInPage([scenario, count]) {
  const { dashboard } = await import('/dist/cdn/shaolin.js');
  const { timed } = await import('/bench/lib/page.js');
  const column = document.getElementById('column');
  const lines = (line) => Array.from({ length: count }, (_, index) => line(index));
  const show = (script) => column.appendChild(dashboard(script));

  /** Milliseconds for one change, with its rendering but without a frame. */
  async function perChange(widget, changes) {
    const start = performance.now();
    for (let change = 1; change <= changes; change++) {
      widget.value = change % 100;
      for (let turn = 0; turn < 4; turn++) await undefined;
    }
    return (performance.now() - start) / changes;
  }

  if (scenario === 'widgets') {
    const script = lines((index) => `(0,100,0.1,50.)$d=Slider ${index}`).join('\n');
    // Until the last one is drawn, since those far off screen are drawn after the first frames.
    return timed(() => show(script).components[`slider_${count - 1}`].updateComplete, 2);
  }
  if (scenario === 'options') {
    const script = `dd$o=${JSON.stringify(lines((index) => `Option ${index}`))}`;
    return timed(() => show(script), 2);
  }
  const linked = (index) => (scenario === 'chain' && index ? `&link=w${index - 1}` : '');
  const element = show(lines((index) => `@is$N=w${index}${linked(index)}`).join('\n'));
  element.observe(() => {});
  await timed(() => {}, 1);
  const { w0, [`w${count - 1}`]: last } = element.components;
  if (scenario === 'change') return (await perChange(w0, 2000), perChange(w0, 5000));
  const times = [];
  for (let value = 1; value <= 9; value++) {
    await timed(() => {
      const start = performance.now();
      w0.value = value;
      times.push(performance.now() - start);
    }, 1);
    if (last.value !== value) throw new Error('The chain did not settle');
  }
  return times.sort((a, b) => a - b)[4];
}

await withPages({}, async (inFreshPage) => {
  const sample = (scenario, count) =>
    inFreshPage(async (page) => {
      const devtools = await page.context().newCDPSession(page);
      const heap = async () => {
        await devtools.send('HeapProfiler.collectGarbage');
        const { usedSize, embedderHeapUsedSize } = await devtools.send('Runtime.getHeapUsage');
        return (usedSize + embedderHeapUsedSize) / 1e6;
      };
      await page.evaluate(() => import('/dist/cdn/shaolin.js').then(() => {}));
      const before = await heap();
      const ms = await page.evaluate(runInPage, [scenario, count]);
      return { ms, MB: (await heap()) - before };
    });

  /** The medians at each count, from interleaved samples. */
  async function measure(scenario, ...counts) {
    const samples = counts.map(() => []);
    for (let round = 0; round < Number(options.samples); round++) {
      for (const [index, count] of counts.entries())
        samples[index].push(await sample(scenario, count));
    }
    return samples.map((all) => ({
      ms: median(all.map(({ ms }) => ms)),
      MB: median(all.map(({ MB }) => MB)),
    }));
  }

  const verdict = (met) => (met ? 'met' : 'MISSED');
  for (const scenario of ['widgets', 'options']) {
    const [small, large] = await measure(scenario, 1000, 10_000);
    for (const unit of ['ms', 'MB']) {
      const ratio = rounded(large[unit] / small[unit]);
      console.log(
        `1,000 and 10,000 ${scenario}: ${rounded(small[unit])} and ${rounded(large[unit])} ${unit}, ${ratio} times, target 12: ${verdict(ratio <= 12)}`,
      );
    }
  }
  const [few, many] = (await measure('change', 100, 10_000)).map(({ ms }) => 1000 * ms);
  console.log(
    `One change among 100 and 10,000 widgets: ${rounded(few)} and ${rounded(many)} µs, ${rounded(many / few, 2)} times`,
  );
  const [{ ms }] = await measure('chain', 1000);
  console.log(
    `A chain of 1,000 links settles in ${rounded(ms)} ms, target one frame: ${verdict(ms <= FRAME)}`,
  );
});
