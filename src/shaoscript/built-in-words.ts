import type { OwnProperty, Reading } from './properties.js';

/** What is particular to one built-in word. `Word` in words.ts describes the other fields. */
export interface BuiltInWord {
  keywords: readonly string[];
  /** Its tag, after `shao-`. Default: its first keyword. */
  tag?: string;
  /**
   * For each word that came after the first release, in which its keywords were labels and were
   * free for users' words. They count only after `@` or `/`, with parameters or with children,
   * and `defineWord` may take them.
   */
  isGuarded?: true;
  box?: boolean;
  /** Whether it is passive unless the script gives it a mode. */
  isPassive?: boolean;
  /** Whether it has no entry in `kwargs` in any mode. */
  isAction?: boolean;
  value?: Reading;
  /** Its properties besides `value` and the common ones. */
  own?: readonly OwnProperty[];
  bounds?: readonly [min: number, max: number];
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
const DATE_BOX: OwnProperty[] = ['min', 'max', 'continuousUpdate', 'required'];
const PERCENT: [min: number, max: number] = [0, 100];

/** The types of a literal script follow from this table too. */
export const BUILT_IN_WORDS = [
  { keywords: ['row', 'r', 'hbox', 'box', 'h'], isPassive: true, box: true },
  { keywords: ['col', 'c', 'column', 'vbox', 'v'], isPassive: true, box: true },
  { keywords: ['tabs', 'tab'], isPassive: true, box: true, value: 'page', own: ['titles'] },
  {
    keywords: ['accordion', 'accord', 'ac', 'a'],
    isPassive: true,
    box: true,
    value: 'page',
    own: ['titles'],
  },
  { keywords: ['title', 'h1', '#', 't'], isPassive: true, value: 'text' },
  { keywords: ['subtitle', 'h2', '##', 'sub', 's'], isPassive: true, value: 'text' },
  { keywords: ['subsubtitle', 'h3', '###', 'subsub', 'ss'], isPassive: true, value: 'text' },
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
    isPassive: true,
    value: 'number',
    own: PROGRESS,
    bounds: PERCENT,
  },
  {
    keywords: ['ip', 'int_progress', 'intprogress', 'iprog'],
    isPassive: true,
    value: 'number',
    own: PROGRESS,
    bounds: PERCENT,
  },
  { keywords: ['checkbox', 'chk'], value: 'boolean', own: ['required'] },
  { keywords: ['tog', 'toggle_button', 'toggle'], value: 'boolean', own: ['buttonStyle'] },
  { keywords: ['valid'], isPassive: true, value: 'boolean' },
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
  {
    keywords: ['color', 'colorpicker', 'cp', 'cpicker'],
    value: 'text',
    own: ['continuousUpdate', 'alpha'],
  },
  {
    keywords: ['date', 'datepicker', 'dpicker', 'dp'],
    value: 'date',
    own: DATE_BOX,
  },
  { keywords: ['file', 'upload'], own: ['accept', 'multiple', 'required'] },
  {
    keywords: ['play'],
    value: 'number',
    own: ['min', 'max', 'step', 'interval', 'loop', 'playing'],
    bounds: PERCENT,
  },
  { keywords: ['btn', 'button', 'b'], isAction: true, value: 'any', own: ['buttonStyle'] },
  { keywords: ['label'], isPassive: true, value: 'text' },
  { keywords: ['html'], isPassive: true, value: 'text' },
  { keywords: ['markdown', 'md'], isPassive: true, value: 'text' },
  { keywords: ['output', 'out'], isPassive: true, value: 'text' },
  { keywords: ['plot'], isPassive: true, value: 'number', own: ['height'] },
  {
    keywords: ['folder_box'],
    tag: 'folder',
    isGuarded: true,
    isPassive: true,
    box: true,
    value: 'boolean',
  },
  {
    keywords: ['number_vector'],
    tag: 'vector',
    isGuarded: true,
    value: 'vector',
    own: ['min', 'max', 'step', 'continuousUpdate', 'readoutFormat'],
  },
  {
    keywords: ['xy_pad'],
    tag: 'xy',
    isGuarded: true,
    value: 'point',
    own: ['min', 'max', 'step', 'continuousUpdate'],
    bounds: [-1, 1],
  },
  {
    keywords: ['value_graph'],
    tag: 'graph',
    isGuarded: true,
    isPassive: true,
    value: 'number',
    own: ['min', 'max', 'readout', 'readoutFormat', 'height'],
  },
  { keywords: ['date_range'], tag: 'date-range', isGuarded: true, value: 'days', own: DATE_BOX },
  {
    keywords: ['date_time'],
    tag: 'datetime',
    isGuarded: true,
    value: 'moment',
    own: [...DATE_BOX, 'step'],
  },
  {
    keywords: ['time_picker'],
    tag: 'time',
    isGuarded: true,
    value: 'time',
    own: [...DATE_BOX, 'step'],
  },
  {
    keywords: ['combo_box'],
    tag: 'combo',
    isGuarded: true,
    value: 'option',
    own: ['options', 'multiple', 'placeholder', 'required'],
  },
  { keywords: ['color_map'], tag: 'colormap', isGuarded: true, value: 'text' },
  {
    keywords: ['data_table'],
    tag: 'data-table',
    isGuarded: true,
    value: 'any',
    own: ['data', 'idColumn', 'multiple', 'search', 'required'],
  },
] as const satisfies readonly BuiltInWord[];
