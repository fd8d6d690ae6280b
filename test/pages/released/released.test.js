// What a release offered must stay. `node scripts/record-release.js` adds a release's record.
import assert from 'node:assert/strict';
import { basename } from 'node:path';
import { test } from 'node:test';
import { listFiles, root } from '../../../scripts/lib/project.js';
import { usePages } from '../../support/page.js';
import { missingFrom, readRecord, recordsFolder } from './record.js';
import { surveyApi } from './survey.js';

const { browser } = await usePages();
const survey = await surveyApi(root, browser);
const records = listFiles(recordsFolder, /\.txt$/);

for (const file of records) {
  test(`all that release ${basename(file, '.txt')} offered is still there`, () => {
    assert.deepEqual(missingFrom(survey, readRecord(file)), []);
  });
}

test('a name or a whole subject that has gone is reported', () => {
  const lacking = new Map(survey);
  lacking.set('<shao-fs> parts', ['label', 'target']);
  lacking.delete('dist/cdn/elements/dd.js exports');
  const missing = missingFrom(lacking, readRecord(records[0]));
  assert.ok(missing.includes('<shao-fs> parts: readout'));
  assert.ok(missing.includes('dist/cdn/elements/dd.js exports: ShaoDropdown'));
});
