// How quickly a combo box of 100,000 options opens, searches and chooses.
// Usage: node bench/combo.js [--samples 5]
import { parseArgs } from 'node:util';
import { median, rounded, startWorkClock, withPages } from './lib/harness.js';

const { values: options } = parseArgs({ options: { samples: { type: 'string', default: '5' } } });

function mount(chosen) {
  const towns = ['São Paulo', 'Zürich', 'New York', 'Łódź', 'Nairobi'];
  const labels = Array.from({ length: 100_000 }, (_, index) => `${towns[index % 5]} ${index}`);
  const combo = document.querySelector('shao-combo');
  combo.multiple = chosen > 0;
  combo.options = labels;
  if (chosen) combo.value = labels.slice(-chosen);
}

/** The main thread's milliseconds for each step, with the frame that shows it. */
async function sample(page, chosen) {
  await page.evaluate(async () => {
    await import('/dist/cdn/shaolin.js');
    const column = document.getElementById('column');
    await column.appendChild(document.createElement('shao-combo')).updateComplete;
  });
  const painted = () =>
    page.evaluate(async () => (await import('/bench/lib/page.js')).paintedFrame());
  const measure = async (work) => {
    await painted();
    const read = await startWorkClock(page);
    await work();
    await painted();
    return read();
  };
  const key = (name) => measure(() => page.keyboard.press(name));
  const times = {
    'setting the options': await measure(() => page.evaluate(mount, chosen)),
    // The labels are made searchable then, in short tasks.
    'the half second after focus': await measure(async () => {
      await page.evaluate(() => document.querySelector('shao-combo').focus());
      await page.waitForTimeout(500);
    }),
    opening: await key('ArrowDown'),
    'an arrow': await key('ArrowDown'),
    'the first letter': await key('z'),
    'the slowest later letter': 0,
  };
  for (const letter of 'urich 776') {
    times['the slowest later letter'] = Math.max(
      times['the slowest later letter'],
      await key(letter),
    );
  }
  times.choosing = await key('Enter');
  const last = await page.evaluate(() =>
    [document.querySelector('shao-combo').value].flat().at(-1),
  );
  if (last !== 'Zürich 776') throw new Error(`It chose ${last}`);
  return times;
}

await withPages({}, async (inFreshPage) => {
  for (const chosen of [0, 500]) {
    const samples = [];
    while (samples.length < Number(options.samples)) {
      samples.push(await inFreshPage((page) => sample(page, chosen)));
    }
    console.log(`100,000 options, ${chosen ? `${chosen} of them chosen` : 'one choice'}:`);
    for (const step of Object.keys(samples[0])) {
      console.log(`  ${step}: ${rounded(median(samples.map((times) => times[step])))} ms`);
    }
  }
});
