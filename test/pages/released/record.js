// A record is a survey as text, with a line `subject: name name …` for each subject.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../scripts/lib/project.js';

export const recordsFolder = 'test/pages/released/records';

export function printRecord(survey) {
  const lines = [...survey]
    .filter(([, names]) => names.length)
    .map(([subject, names]) => `${subject}: ${names.join(' ')}\n`);
  return lines.sort().join('');
}

export function readRecord(file) {
  const lines = readFileSync(join(root, file), 'utf8').trim().split(/\r?\n/);
  const pairs = lines.map((line) => line.split(': '));
  return new Map(pairs.map(([subject, names]) => [subject, names.split(' ')]));
}

/** What a record has and a survey lacks, as `subject: name`. */
export const missingFrom = (survey, record) =>
  [...record].flatMap(([subject, names]) =>
    names
      .filter((name) => !survey.get(subject)?.includes(name))
      .map((name) => `${subject}: ${name}`),
  );
