// Lists the public API of a built checkout. A release is recorded and checked with the same survey.
import { surveyBrowser } from './survey-browser.js';
import { surveyDeclarations } from './survey-declarations.js';
import { surveyEntries, surveyFiles, surveyManifest } from './survey-package.js';

/** Maps each subject, such as `<shao-fs> parts`, to its sorted names. */
export async function surveyApi(folder, browser) {
  const declared = surveyDeclarations(folder);
  const subjects = [
    ...surveyFiles(folder),
    ...(await surveyEntries(folder)),
    ...surveyManifest(folder),
    ...declared.subjects,
    ...(await surveyBrowser(folder, browser, declared.membersByTag)),
  ];
  return new Map(subjects.map(([subject, names]) => [subject, [...new Set(names)].sort()]));
}
