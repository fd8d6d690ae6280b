// How long `tsc` takes over a literal script of 100 lines, and over the same script as a `string`.
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../scripts/lib/project.js';

const SAMPLES = 15;

const WORDS = [
  (n) => `r$N=group${n}`,
  (n) => `  @(0,${n + 10},1,3)$d=Days ahead ${n}&doc=How far to look (in days)`,
  (n) => `  @fs$d=Rate ${n}&min=0&max=${n}.5&step=0.01&readout_format=.2f`,
  (n) => `  @dd$d=Variable ${n}&o=['rain${n}','wind','snow','hail','sun']&val=wind`,
  (n) => `  /sm$d=Hours ${n}&o={'Dawn':6,'Noon':12,'Dusk':${n + 13}}`,
  (n) => `  @(0,100,1,(${n}.,100.))$d=Range ${n}`,
  (n) => `  @(True,'Show ${n}')`,
  (n) => `  date$d=Driver's start ${n}&val=2024-01-01`,
  (n) => `  @btn$d=Go ${n}&button_style=primary`,
  (n) => `##Part ${n}`,
];
const labelled = (n) => Array.from({ length: 12 }, (_, i) => `('Label ${i} of ${n}',${i})`);
const mixed = (n) => WORDS[n % WORDS.length](n);
const manyOptions = (n) => (n % 2 ? `  @dd$d=Variable ${n}&o=[${labelled(n)}]` : mixed(n));

// The last line fails unless the script was read.
const programWith = (source, isRead) => `import { dashboard } from '../../dist/index.js';
const board = dashboard(${source}, { func: ({ rate_2, variable_93 }) => rate_2 + variable_93 });
board.observe(({ name, value }) => name === 'rate_2' && value);
board.addEventListener('shao-change', ({ detail }) => detail.name);
${isRead ? 'board.kwargs.rate_92.toFixed();' : ''}
`;
const literal = (word) => JSON.stringify(Array.from({ length: 100 }, (_, n) => word(n)).join('\n'));

const programs = {
  string: programWith(`${literal(mixed)} as string`, false),
  mixed: programWith(literal(mixed), true),
  options: programWith(literal(manyOptions), true),
};
const folder = join(root, 'node_modules/.shaolin-types');

function secondsFor(name) {
  const flags = '--noEmit --strict --skipLibCheck --module nodenext --target es2022'.split(' ');
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const start = performance.now();
  const { status, stdout } = spawnSync(process.execPath, [tsc, ...flags, `${name}.mts`], {
    cwd: folder,
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stdout);
  return (performance.now() - start) / 1000;
}

mkdirSync(folder, { recursive: true });
try {
  const times = { string: [], mixed: [], options: [] };
  for (const name in programs) writeFileSync(join(folder, `${name}.mts`), programs[name]);
  for (let sample = 0; sample < SAMPLES; sample++) {
    for (const name in programs) times[name].push(secondsFor(name));
  }
  const added = (name) => times[name].map((time, index) => time - times.string[index]);
  const rows = {
    'As a string, in all': times.string,
    'Added by 100 mixed words': added('mixed'),
    'Added when 50 of them have 12 labelled options': added('options'),
  };
  for (const [name, seconds] of Object.entries(rows)) {
    const sorted = seconds.toSorted((a, b) => a - b).map((time) => time.toFixed(2));
    console.log(`${name}: median ${sorted[SAMPLES >> 1]} s (${sorted[0]} to ${sorted.at(-1)})`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
