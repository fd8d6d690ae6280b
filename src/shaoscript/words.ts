import { COMMON_PROPERTIES } from '../core/common-properties.js';

/** How the text of a parameter is read. */
export type Reading =
  | 'text'
  | 'number'
  | 'positive'
  | 'count'
  | 'page'
  | 'range'
  | 'boolean'
  | 'visible'
  | 'date'
  | 'titles'
  | 'options'
  | 'option'
  | 'selection'
  | 'mode'
  | 'orientation'
  | 'buttonStyle'
  | 'any';

export interface Word {
  tag: string;
  /** In lower case. `print` writes the first. */
  keywords: string[];
  /** Whether it takes children. */
  box: boolean;
  /** Every property that a script may set, in camelCase. */
  readonly properties: string[];
  /** How its value is read, if it has one. */
  value?: Reading;
  /** The `min` and `max` that it has when a script gives none. */
  bounds?: [number, number];
  /** True for a user's element, whose own properties have no known type. */
  custom?: boolean;
}

type Row = [keywords: string, value?: Reading, keys?: string, bounds?: [number, number]];

const SLIDER = 'min max step orientation continuousUpdate readout readoutFormat';
const NUMBER_BOX = 'min max step continuousUpdate readoutFormat placeholder required';
const PROGRESS = 'min max orientation readout readoutFormat';
const TEXT_BOX = 'placeholder continuousUpdate required';
const PERCENT: [number, number] = [0, 100];

// The first keyword of a row is its tag, without `shao-`.
const BOXES: Row[] = [
  ['row r hbox box h'],
  ['col c column vbox v'],
  ['tabs tab', 'page', 'titles'],
  ['accordion accord ac a', 'page', 'titles'],
];

const WIDGETS: Row[] = [
  ['title h1 # t', 'text'],
  ['subtitle h2 ## sub s', 'text'],
  ['subsubtitle h3 ### subsub ss', 'text'],
  ['fs float_slider floatslider fsld', 'number', SLIDER, PERCENT],
  ['is int_slider intslider isld', 'number', SLIDER, PERCENT],
  ['fls log_slider logslider', 'positive', SLIDER, [1, 10000]],
  ['ft float_text floattext ftxt', 'number', NUMBER_BOX],
  ['it int_text inttext itxt', 'number', NUMBER_BOX],
  ['fr float_range floatrange frng', 'range', SLIDER, PERCENT],
  ['ir int_range intrange irng', 'range', SLIDER, PERCENT],
  ['fp float_progress floatprogress fprog', 'number', PROGRESS, PERCENT],
  ['ip int_progress intprogress iprog', 'number', PROGRESS, PERCENT],
  ['checkbox chk', 'boolean', 'required'],
  ['tog toggle_button toggle', 'boolean', 'buttonStyle'],
  ['valid', 'boolean'],
  ['sel select', 'option', 'options rows required'],
  ['sm select_multiple selmul', 'selection', 'options rows required'],
  ['selslider selection_slider', 'option', 'options orientation continuousUpdate readout'],
  ['dd dropdown ddown', 'option', 'options required'],
  ['togs toggle_buttons toggles', 'option', 'options orientation buttonStyle'],
  ['radio radio_buttons rad rs', 'option', 'options orientation'],
  ['text txt str string', 'text', TEXT_BOX],
  ['textarea texta text_area', 'text', `${TEXT_BOX} rows`],
  ['color colorpicker cp cpicker', 'text', 'continuousUpdate'],
  ['date datepicker dpicker dp', 'date', 'min max required'],
  ['file upload', undefined, 'accept multiple required'],
  ['play', 'number', 'min max step interval loop playing', PERCENT],
  ['btn button b', 'any', 'buttonStyle'],
  ['label', 'text'],
  ['html', 'text'],
  ['markdown md', 'text'],
  ['output out', 'text'],
  ['plot', 'number', 'height'],
];

const byTag = new Map<string, Word>();
const byKeyword = new Map<string, Word>();

export function register(word: Word): void {
  byTag.set(word.tag, word);
  for (const keyword of word.keywords) byKeyword.set(keyword, word);
}

for (const row of [...BOXES, ...WIDGETS]) {
  const [names, value, keys, bounds] = row;
  const keywords = names.split(' ');
  const properties = [
    ...COMMON_PROPERTIES,
    ...(value ? ['value'] : []),
    ...(keys?.split(' ') ?? []),
  ];
  const box = BOXES.includes(row);
  register({ tag: `shao-${keywords[0]}`, keywords, box, properties, value, bounds });
}

export const wordForTag = (tag: string): Word | undefined => byTag.get(tag);

export const wordForKeyword = (keyword: string): Word | undefined =>
  byKeyword.get(keyword.toLowerCase());

export const allWords = (): Word[] => [...byTag.values()];
