// What a writer probably meant by a word or a key that we do not have. Meaning goes before spelling.
import { isCommonProperty } from '../core/common-properties.js';
import { fold } from '../core/names.js';
import { editDistance, nearestNames } from '../core/nearest.js';
import { propertyMeant, synonymFor, type Synonyms } from '../core/synonyms.js';
import { propertyForKey, snakeCase } from './keys.js';
import type { Parameter } from './word-syntax.js';
import { allWords, type Word, wordForKeyword } from './words.js';

const KEYWORD_SYNONYMS: Synonyms = {
  fs: 'slider range editablefloatslider',
  is: 'editableintslider',
  fls: 'floatlogslider',
  fr: 'rangeslider floatrangeslider editablerangeslider',
  ir: 'intrangeslider',
  ft: 'number float numberinput floatinput boundedfloattext spinner',
  it: 'int integer intinput boundedinttext',
  fp: 'progress progressbar meter',
  checkbox: 'bool boolean check',
  tog: 'switch',
  dd: 'option options choice enum list combobox autocompleteinput',
  sm: 'multiselect multichoice checkboxgroup checkbuttongroup crossselector tagsinput',
  selslider: 'discreteslider',
  togs: 'radiobuttongroup togglegroup',
  radio: 'radioboxgroup radiogroup',
  text: 'input textinput textbox password passwordinput email',
  textarea: 'textareainput',
  color: 'colour addcolor',
  date: 'dateslider calendar',
  file: 'fileupload fileinput filedropper',
  play: 'player',
  btn: 'submit action function',
  label: 'statictext span',
  col: 'div form fieldset folder addfolder group card widgetbox',
  row: 'flexbox gridbox',
  accordion: 'details',
  plot: 'chart graph',
  output: 'image img canvas table dataframe',
};

/** For the keys whose job is done in another way here. */
const KEY_ADVICE: Synonyms = {
  'Style it with CSS, as ::part(its name).': 'style styles layout width height class margin',
  'Use func or observe.': 'onchange onclick oninput onfinishchange callback',
  'For several choices, use sm.': 'multiple',
  'For a log scale, use fls.': 'log base',
};

/** What to write in place of a key that the word does not have. */
export function fixForKey({ properties }: Word, key: string): string {
  const advice = synonymFor(key, KEY_ADVICE);
  if (advice) return advice;
  const meant = propertyMeant(key, properties);
  if (meant) return `Did you mean ${snakeCase(meant)}?`;
  const own = properties.filter((property) => !isCommonProperty(property));
  return `Its keys include ${['name', 'description', ...own].map(snakeCase).join(', ')}.`;
}

const allKeywords = (): string[] => allWords().flatMap((word) => word.keywords);

const keywordByMeaning = (text: string): string | undefined =>
  synonymFor(text, KEYWORD_SYNONYMS) ?? allKeywords().find((ours) => fold(ours) === fold(text));

function keywordBySpelling(text: string, slips: number): string | undefined {
  const initial = text[0]!.toLowerCase();
  const alike = allKeywords().filter((keyword) => keyword.startsWith(initial));
  const [nearest] = nearestNames(text, alike, 1);
  return nearest && editDistance(text, nearest) <= slips ? nearest : undefined;
}

/** The keyword that a label's text probably stands for. */
export function keywordMeant(
  text: string,
  parameters: Parameter[],
  hasMode: boolean,
): string | undefined {
  const sets = (keyword: string, ...properties: string[]): boolean =>
    parameters.some(({ key }) =>
      properties.includes(propertyForKey(wordForKeyword(keyword)!, key)!),
    );
  const byKeys = sets('dd', 'options') ? 'dd' : sets('fs', 'min', 'max', 'step') ? 'fs' : undefined;
  if (!/^[a-z][\w-]{0,29}$/i.test(text)) return byKeys;

  const label = wordForKeyword('label')!;
  const hasForeignKey = parameters.some(({ key }) => !propertyForKey(label, key));
  // Short words, and capitalised ones, are too often real labels: "rate", "Data".
  const looksTyped = text === text.toLowerCase() && (parameters.length > 0 || text.length > 4);
  const isDoubtful = hasForeignKey || looksTyped;
  const isWidgetLike = hasMode || sets('label', 'description', 'value') || /[a-z][A-Z]/.test(text);
  const byMeaning = isDoubtful || isWidgetLike ? keywordByMeaning(text) : undefined;
  if (byMeaning || !isDoubtful) return byMeaning;
  return keywordBySpelling(text, hasForeignKey || text.length > 6 ? 2 : 1) ?? byKeys;
}
