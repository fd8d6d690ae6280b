// What a writer probably meant by a word or a key that we do not have. Meaning goes before spelling.
import { isCommonProperty } from '../core/common-properties.js';
import { fold } from '../core/names.js';
import { editDistance, nearestNames } from '../core/nearest.js';
import { propertyMeant, synonymsFor, type Synonyms } from '../core/synonyms.js';
import { propertyForKey, sets, snakeCase } from './keys.js';
import type { Parameter, WordSyntax } from './word-syntax.js';
import { allWords, isGuarded, type Word, wordForKeyword } from './words.js';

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
  dd: 'option options choice enum list',
  sm: 'multiselect checkboxgroup checkbuttongroup crossselector',
  selslider: 'discreteslider',
  togs: 'radiobuttongroup togglegroup',
  radio: 'radioboxgroup radiogroup',
  text: 'input textinput textbox password passwordinput email search url tel',
  textarea: 'textareainput',
  color: 'colour addcolor',
  date: 'dateslider calendar',
  file: 'fileupload fileinput filedropper',
  play: 'player',
  btn: 'submit action function',
  label: 'statictext span',
  col: 'div form fieldset group card widgetbox',
  row: 'flexbox gridbox',
  accordion: 'details',
  folder_box: 'folder addfolder',
  number_vector: 'vector vector2 vector3 vec2 vec3 vec4 point3d point4d',
  xy_pad: 'xy pad point point2d joystick',
  value_graph: 'monitor addmonitor sparkline fpsgraph',
  date_range: 'daterangepicker daterangeslider',
  date_time: 'datetimepicker datetimeinput datetimelocal',
  time_picker: 'time',
  combo_box: 'combo autocomplete autocompleteinput multichoice tagsinput',
  color_map: 'cmap palette',
  data_table: 'table dataframe tabulator datagrid',
  plot: 'chart graph',
  output: 'image img canvas',
};

/** For the keys whose job is done in another way here. */
const KEY_ADVICE: Synonyms = {
  'Style it with CSS, as ::part(its name).':
    'style styles layout width height class margin descriptionwidth',
  'Use func or observe.': 'onchange onclick oninput onfinishchange callback',
  'For several choices, use sm.': 'multiple',
  'For a log scale, use fls.': 'log',
  'To hide it, write visible=False.': 'hidden hide',
  'To disable it, write disabled=True.': 'enabled enable',
  'Write show_if=!name.': 'hideif',
  'Write enable_if=!name.': 'disableif disabledif',
};

/** What to write in place of a key that the word does not have. */
export function fixForKey({ properties }: Word, key: string): string {
  const [advice] = synonymsFor(key, KEY_ADVICE);
  if (advice) return advice;
  const meant = propertyMeant(key, properties);
  if (meant) return `Did you mean ${snakeCase(meant)}?`;
  const own = properties.filter((property) => !isCommonProperty(property));
  return `Its keys include ${['name', 'description', ...own].map(snakeCase).join(', ')}.`;
}

const allKeywords = (): string[] => allWords().flatMap((word) => word.keywords);

const keywordByMeaning = (text: string): string | undefined =>
  synonymsFor(text, KEYWORD_SYNONYMS)[0] ?? allKeywords().find((ours) => fold(ours) === fold(text));

function keywordBySpelling(text: string, slips: number): string | undefined {
  const initial = text[0]!.toLowerCase();
  const alike = allKeywords().filter((keyword) => keyword.startsWith(initial));
  const [nearest] = nearestNames(text, alike, 1);
  return nearest && editDistance(text, nearest) <= slips ? nearest : undefined;
}

/** The widget that takes these parameters, if they tell. */
function keywordByKeys(parameters: Parameter[]): string | undefined {
  if (sets(parameters, 'dd', ['options'])) return 'dd';
  return sets(parameters, 'fs', ['min', 'max', 'step']) ? 'fs' : undefined;
}

/** What to write in place of a label that was probably meant as a widget. */
export function fixForHead({ mode, head: { text }, parameters }: WordSyntax): string | undefined {
  const ask = (keyword?: string): string | undefined => keyword && `Did you mean ${keyword}?`;
  if (isGuarded(text)) return ask(`${text}$d=...`);
  if (!/^[a-z][\w-]{0,29}$/i.test(text)) return ask(keywordByKeys(parameters));

  const label = wordForKeyword('label')!;
  const hasForeignKey = parameters.some(({ key }) => !propertyForKey(label, key));
  const isLikeWidget =
    !!mode || hasForeignKey || sets(parameters, 'label', ['description', 'value']);
  if (isLikeWidget || /[a-z][A-Z]/.test(text)) {
    // In HTML, it is the type that says what an input is.
    const type = parameters.find(({ key }) => key === 'type')?.text;
    const byMeaning = (type && keywordByMeaning(type)) || keywordByMeaning(text);
    if (byMeaning) return ask(byMeaning);
  }

  // Short words, and capitalised ones, are too often real labels: "rate", "Data".
  const looksTyped = text === text.toLowerCase() && (parameters.length > 0 || text.length > 4);
  const slips = hasForeignKey || text.length > 6 ? 2 : 1;
  const bySpelling = hasForeignKey || looksTyped ? keywordBySpelling(text, slips) : undefined;
  // A label never changes, so nobody makes one interactive.
  const otherwise = mode === '@' ? 'There is no such widget.' : undefined;
  return ask(bySpelling ?? keywordByKeys(parameters)) ?? otherwise;
}
