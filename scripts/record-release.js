// Usage: node scripts/record-release.js [FOLDER]
// Records the public API of a built checkout, by default this one, for the tests to hold on to.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { printRecord, recordsFolder } from '../test/pages/released/record.js';
import { surveyApi } from '../test/pages/released/survey.js';
import { launchBrowser } from '../test/support/browser.js';
import { root } from './lib/project.js';

const folder = resolve(process.argv[2] ?? root);
const read = (file) => readFileSync(join(folder, file), 'utf8');

const browser = await launchBrowser();
const survey = await surveyApi(folder, browser).finally(() => browser.close());

// Subclasses are promised only the protected members that the manual's table names.
const tableRows = read('docs/widgets.md').matchAll(/^\| `(\w+)[(`]/gm);
const promised = Array.from(tableRows, ([, name]) => name);
for (const [subject, names] of survey) {
  if (!subject.endsWith('protected members')) continue;
  const kept = names.filter((name) => promised.includes(name));
  survey.set(subject, kept);
}

const file = `${recordsFolder}/${JSON.parse(read('package.json')).version}.txt`;
writeFileSync(join(root, file), printRecord(survey));
console.log(`Recorded ${[...survey.values()].flat().length} names in ${file}.`);
