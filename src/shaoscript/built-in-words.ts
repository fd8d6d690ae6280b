import type { OwnProperty, Reading } from './properties.js';

/** What is particular to one built-in word. `Word` in words.ts describes the other fields. */
export interface BuiltInWord {
  /** The first, after `shao-`, is its tag. */
  keywords: string[];
  box?: boolean;
  value?: Reading;
  /** Its properties besides `value` and the common ones. */
  own?: OwnProperty[];
  bounds?: [min: number, max: number];
}

const SLIDER: OwnProperty[] = [
  'min',
  'max',
  'step',
  'orientation',
  'continuousUpdate',
  'readout',
  'readoutFormat',
];
const NUMBER_BOX: OwnProperty[] = [
  'min',
  'max',
  'step',
  'continuousUpdate',
  'readoutFormat',
  'placeholder',
  'required',
];
const PROGRESS: OwnProperty[] = ['min', 'max', 'orientation', 'readout', 'readoutFormat'];
const TEXT_BOX: OwnProperty[] = ['placeholder', 'continuousUpdate', 'required'];
const PERCENT: [min: number, max: number] = [0, 100];

export const BUILT_IN_WORDS: readonly BuiltInWord[] = [
  { keywords: ['row', 'r', 'hbox', 'box', 'h'], box: true },
  { keywords: ['col', 'c', 'column', 'vbox', 'v'], box: true },
  { keywords: ['tabs', 'tab'], box: true, value: 'page', own: ['titles'] },
  { keywords: ['accordion', 'accord', 'ac', 'a'], box: true, value: 'page', own: ['titles'] },
  { keywords: ['title', 'h1', '#', 't'], value: 'text' },
  { keywords: ['subtitle', 'h2', '##', 'sub', 's'], value: 'text' },
  { keywords: ['subsubtitle', 'h3', '###', 'subsub', 'ss'], value: 'text' },
  {
    keywords: ['fs', 'float_slider', 'floatslider', 'fsld'],
    value: 'number',
    own: SLIDER,
    bounds: PERCENT,
  },
  {
    keywords: ['is', 'int_slider', 'intslider', 'isld'],
    value: 'number',
    own: SLIDER,
    bounds: PERCENT,
  },
  {
    keywords: ['fls', 'log_slider', 'logslider'],
    value: 'positive',
    own: SLIDER,
    bounds: [1, 10000],
  },
  { keywords: ['ft', 'float_text', 'floattext', 'ftxt'], value: 'number', own: NUMBER_BOX },
  { keywords: ['it', 'int_text', 'inttext', 'itxt'], value: 'number', own: NUMBER_BOX },
  {
    keywords: ['fr', 'float_range', 'floatrange', 'frng'],
    value: 'range',
    own: SLIDER,
    bounds: PERCENT,
  },
  {
    keywords: ['ir', 'int_range', 'intrange', 'irng'],
    value: 'range',
    own: SLIDER,
    bounds: PERCENT,
  },
  {
    keywords: ['fp', 'float_progress', 'floatprogress', 'fprog'],
    value: 'number',
    own: PROGRESS,
    bounds: PERCENT,
  },
  {
    keywords: ['ip', 'int_progress', 'intprogress', 'iprog'],
    value: 'number',
    own: PROGRESS,
    bounds: PERCENT,
  },
  { keywords: ['checkbox', 'chk'], value: 'boolean', own: ['required'] },
  { keywords: ['tog', 'toggle_button', 'toggle'], value: 'boolean', own: ['buttonStyle'] },
  { keywords: ['valid'], value: 'boolean' },
  { keywords: ['sel', 'select'], value: 'option', own: ['options', 'rows', 'required'] },
  {
    keywords: ['sm', 'select_multiple', 'selmul'],
    value: 'selection',
    own: ['options', 'rows', 'required'],
  },
  {
    keywords: ['selslider', 'selection_slider'],
    value: 'option',
    own: ['options', 'orientation', 'continuousUpdate', 'readout'],
  },
  { keywords: ['dd', 'dropdown', 'ddown'], value: 'option', own: ['options', 'required'] },
  {
    keywords: ['togs', 'toggle_buttons', 'toggles'],
    value: 'option',
    own: ['options', 'orientation', 'buttonStyle'],
  },
  {
    keywords: ['radio', 'radio_buttons', 'rad', 'rs'],
    value: 'option',
    own: ['options', 'orientation'],
  },
  { keywords: ['text', 'txt', 'str', 'string'], value: 'text', own: TEXT_BOX },
  { keywords: ['textarea', 'texta', 'text_area'], value: 'text', own: [...TEXT_BOX, 'rows'] },
  { keywords: ['color', 'colorpicker', 'cp', 'cpicker'], value: 'text', own: ['continuousUpdate'] },
  {
    keywords: ['date', 'datepicker', 'dpicker', 'dp'],
    value: 'date',
    own: ['min', 'max', 'continuousUpdate', 'required'],
  },
  { keywords: ['file', 'upload'], own: ['accept', 'multiple', 'required'] },
  {
    keywords: ['play'],
    value: 'number',
    own: ['min', 'max', 'step', 'interval', 'loop', 'playing'],
    bounds: PERCENT,
  },
  { keywords: ['btn', 'button', 'b'], value: 'any', own: ['buttonStyle'] },
  { keywords: ['label'], value: 'text' },
  { keywords: ['html'], value: 'text' },
  { keywords: ['markdown', 'md'], value: 'text' },
  { keywords: ['output', 'out'], value: 'text' },
  { keywords: ['plot'], value: 'number', own: ['height'] },
];
