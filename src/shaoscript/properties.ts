// The properties of the built-in words, and how a script's text is read for each.
import type { CommonProperty } from '../core/common-properties.js';

/** How the text of a parameter is read. */
export type Reading =
  | 'text'
  | 'number'
  | 'positive'
  | 'count'
  | 'page'
  | 'range'
  | 'vector'
  | 'point'
  | 'boolean'
  | 'visible'
  | 'date'
  | 'days'
  | 'moment'
  | 'time'
  | 'titles'
  | 'options'
  | 'option'
  | 'selection'
  | 'mode'
  | 'orientation'
  | 'buttonStyle'
  | 'any';

export const COMMON_READINGS: Readonly<Record<CommonProperty, Reading>> = {
  name: 'text',
  description: 'text',
  mode: 'mode',
  visible: 'visible',
  disabled: 'boolean',
  tooltip: 'text',
  link: 'text',
  dlink: 'text',
  showIf: 'text',
  enableIf: 'text',
};

/** The properties that only some words have, and that read the same in all of those. */
export const OWN_READINGS = {
  accept: 'text',
  alpha: 'boolean',
  buttonStyle: 'buttonStyle',
  continuousUpdate: 'boolean',
  data: 'any',
  height: 'positive',
  idColumn: 'text',
  interval: 'positive',
  loop: 'boolean',
  multiple: 'boolean',
  options: 'options',
  orientation: 'orientation',
  placeholder: 'text',
  playing: 'boolean',
  readout: 'boolean',
  readoutFormat: 'text',
  required: 'boolean',
  rows: 'count',
  search: 'boolean',
  step: 'positive',
  titles: 'titles',
} as const satisfies Record<string, Reading>;

/** `min` and `max` have no reading of their own: they are read as the word's value is, or as one of its items. */
export type OwnProperty = keyof typeof OWN_READINGS | 'min' | 'max';
