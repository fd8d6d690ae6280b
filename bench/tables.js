// What readTable costs on synthetic files of 10 and 100 MB.
// Usage: npm run bench -- tables [--samples 3]
import { parseArgs } from 'node:util';
import { median, rounded, withPages } from './lib/harness.js';

const { values } = parseArgs({ options: { samples: { type: 'string', default: '3' } } });

async function makeFile({ format, megabytes }) {
  const recordAt = (i) => ({
    id: i,
    day: new Date(Date.UTC(2000, 0, 1 + (i % 9000))).toISOString().slice(0, 10),
    city: ['Zürich', 'Łódź', 'Lima', 'Oslo'][i % 4],
    note: `order ${i}, by post`,
    price: ((i * 7919) % 100_000) / 100,
    count: i % 50,
    paid: i % 3 === 0,
  });
  const csvLine = (record) => `${Object.values({ ...record, note: `"${record.note}"` })}\r\n`;
  const isCsv = format === 'CSV';
  const parts = [isCsv ? `${Object.keys(recordAt(0))}\r\n` : '['];
  window.count = 0;
  for (let size = 0; size < megabytes * 1e6; size += parts.at(-1).size) {
    const records = Array.from({ length: 2000 }, () => recordAt(window.count++));
    const json = () => (size ? ',' : '') + JSON.stringify(records).slice(1, -1);
    parts.push(new Blob([isCsv ? records.map(csvLine).join('') : json()]));
  }
  window.file = new File([...parts, isCsv ? '' : ']'], 'synthetic');
  window.readTable = (await import('/dist/cdn/data.js')).readTable;
}

/** A block is the time between two turns of a timer that is always due. */
async function read() {
  let longestBlock = 0;
  let last = performance.now();
  const tick = () => {
    longestBlock = Math.max(longestBlock, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick);
  const start = performance.now();
  window.table = await window.readTable(window.file);
  tick();
  clearInterval(timer);
  if (window.table.length !== window.count) throw new Error('Rows are missing');
  return { time: last - start, longestBlock, rows: window.count };
}

async function sample(page, file) {
  const session = await page.context().newCDPSession(page);
  const memory = async () => {
    const { usedSize, backingStorageSize = 0 } = await session.send('Runtime.getHeapUsage');
    return (usedSize + backingStorageSize) / 1e6;
  };
  await page.evaluate(makeFile, file);
  await session.send('HeapProfiler.collectGarbage');
  const before = await memory();
  let peak = 0;
  const watch = setInterval(async () => (peak = Math.max(await memory(), peak)), 100);
  const result = await page.evaluate(read).finally(() => clearInterval(watch));
  peak = Math.max(await memory(), peak);
  await session.send('HeapProfiler.collectGarbage');
  return { ...result, peak: peak - before, retained: (await memory()) - before };
}

await withPages({}, async (inPage) => {
  const rows = {};
  for (const format of ['CSV', 'JSON']) {
    for (const megabytes of [10, 100]) {
      const samples = [];
      while (samples.length < Number(values.samples)) {
        samples.push(await inPage((page) => sample(page, { format, megabytes })));
      }
      const middle = (key) => rounded(median(samples.map((each) => each[key])), 0);
      rows[`${format}, ${megabytes} MB`] = {
        rows: middle('rows'),
        ms: middle('time'),
        'longest block, ms': middle('longestBlock'),
        'peak MB': middle('peak'),
        'retained MB': middle('retained'),
      };
    }
  }
  console.table(rows);
});
