import { click, part, press, retype, type } from './dom.js';

const key = (name) => () => press(name);
const options = ['a', 'b', 'c'];
const pages = '<p>One</p><p>Two</p><p>Three</p>';
const readout = (widget) => part(widget, 'readout').value ?? part(widget, 'readout').textContent;
const readouts = (widget) => [0, 1].map((end) => part(widget, 'readout', end).value).join(' ');
const fields = (widget) =>
  Array.from(widget.target.querySelectorAll('input'), ({ value }) => value).join(' ');
const targetValue = (widget) => widget.target.value;
const text = (widget) => widget.target.textContent.trim();
const checkedLabel = (widget) => widget.target.querySelector(':checked').parentNode.textContent;
const openPage = (widget) =>
  [...widget.children].find((page) => page.checkVisibility()).textContent;
const moment = new Date(2024, 2, 5, 14, 30);
const file = new File(['x'], 'rain.csv');

const single = {
  props: { options },
  initial: 'a',
  good: 'b',
  bad: 'z',
  shows: 'b',
  submits: ['b'],
};
const statement = { mode: 'passive', initial: '', good: 'Hi', bad: {}, shown: text, shows: 'Hi' };

/**
 * One row a widget. `good` is a value that differs from `initial`, `attribute` is its text, `shown`
 * reads what the user sees, and `act` changes the value as a user does, which gives `acted`.
 */
// prettier-ignore
export const WIDGETS = {
  fs: { initial: 0, good: 2.5, bad: 'low', shown: readout, shows: '2.5', submits: ['2.5'], act: key('ArrowUp'), acted: 0.1 },
  is: { initial: 0, good: 7, bad: NaN, shown: readout, shows: '7', submits: ['7'], act: key('ArrowUp'), acted: 1 },
  fls: { initial: 1, good: 100, bad: [], shown: readout, shows: '100', submits: ['100'], act: key('ArrowUp'), acted: 1.26 },
  ft: { initial: 0, good: -2.5, bad: 'low', shown: targetValue, shows: '-2.5', submits: ['-2.5'], act: key('ArrowUp'), acted: 0.1 },
  it: { initial: 0, good: 700, bad: Infinity, shown: targetValue, shows: '700', submits: ['700'], act: key('ArrowDown'), acted: -1 },
  fr: { initial: [25, 75], good: [1.5, 2], attribute: '(1.5, 2.)', bad: [1], shown: readouts, shows: '1.5 2.0', submits: ['1.5', '2'], act: key('ArrowUp'), acted: [25.1, 75] },
  ir: { initial: [25, 75], good: [1, 2], attribute: '[1, 2]', bad: 5, shown: readouts, shows: '1 2', submits: ['1', '2'], act: key('ArrowDown'), acted: [24, 75] },
  vector: { initial: [0, 0], good: [1.5, -2, 3], attribute: '(1.5, -2, 3)', bad: [1], shown: fields, shows: '1.5 -2 3', submits: ['1.5', '-2', '3'], act: key('ArrowUp'), acted: [0.1, 0] },
  xy: { initial: { x: 0, y: 0 }, good: { x: 0.5, y: -1 }, attribute: '(0.5, -1)', bad: { x: 1 }, shown: fields, shows: '0.5 -1', submits: ['0.5', '-1'], act: key('ArrowUp'), acted: { x: 0, y: 0.01 } },
  graph: { mode: 'passive', initial: 0, good: 250.5, bad: 'low', shown: readout, shows: '250.5' },
  fp: { mode: 'passive', initial: 0, good: 2.5, bad: 'low', shown: readout, shows: '2.5' },
  ip: { mode: 'passive', initial: 0, good: 7, bad: 'low', shown: readout, shows: '7' },
  play: { initial: 0, good: 7, bad: 'low', shown: readout, shows: '7', submits: ['7'], from: 5, act: () => press('Tab', 'Enter'), acted: 0 },
  checkbox: { initial: false, good: true, bad: 'maybe', shown: (widget) => widget.target.checked, shows: true, submits: ['on'], act: key('Space'), acted: true },
  tog: { initial: false, good: true, bad: 7, shown: (widget) => widget.target.ariaPressed, shows: 'true', submits: ['on'], act: key('Enter'), acted: true },
  valid: { mode: 'passive', initial: false, good: true, bad: 'maybe', shown: (widget) => widget.target.ariaLabel, shows: 'Size: valid' },
  btn: { resets: false, initial: 0, good: 3, bad: 'low', act: key('Space'), acted: 1 },
  dd: { ...single, shown: targetValue, act: key('ArrowDown'), acted: 'b' },
  sel: { ...single, shown: targetValue, act: key('ArrowDown'), acted: 'b' },
  radio: { ...single, shown: checkedLabel, act: key('ArrowDown'), acted: 'b' },
  togs: { ...single, shown: checkedLabel, act: key('ArrowRight'), acted: 'b' },
  selslider: { ...single, shown: readout, act: key('End'), acted: 'c' },
  sm: { props: { options }, initial: [], good: ['a', 'c'], attribute: "('a', 'c',)", bad: ['z'], shown: (widget) => [...widget.target.selectedOptions].map((option) => option.text).join(), shows: 'a,c', submits: ['a', 'c'], act: (widget) => click(widget.target.options[1]), acted: ['b'] },
  'data-table': { props: { data: [{ n: 1 }, { n: 2 }] }, initial: [], good: [{ n: 2 }], attribute: "[{'n': 2}]", bad: [{ n: 3 }], shown: (widget) => widget.target.querySelector('[aria-selected=true]').textContent.trim(), shows: '2', submits: ['{"n":2}'], act: key('ArrowDown'), acted: [{ n: 1 }] },
  text: { initial: '', good: '007', bad: {}, shown: targetValue, shows: '007', submits: ['007'], act: () => type('x').then(key('Enter')), acted: 'x' },
  textarea: { initial: '', good: 'Hi', bad: [], shown: targetValue, shows: 'Hi', submits: ['Hi'], act: () => type('x').then(key('Tab')), acted: 'x' },
  color: { initial: '#000000', good: '#ff8800', bad: 'reddish', shown: targetValue, shows: '#ff8800', submits: ['#ff8800'], act: (widget) => retype(part(widget, 'readout'), 'red').then(key('Enter')), acted: '#ff0000' },
  date: { nullable: true, initial: null, good: new Date('2024-03-05'), attribute: '2024-03-05', bad: '2024-02-30', shown: targetValue, shows: '2024-03-05', submits: ['2024-03-05'], from: '2024-03-03', act: key('ArrowUp'), acted: new Date('2024-04-03') },
  'date-range': { nullable: true, initial: [null, null], good: [new Date('2024-03-05'), null], attribute: "('2024-03-05', None)", bad: ['2024-03-05', '2024-03-04'], shown: fields, shows: '2024-03-05 ', submits: ['2024-03-05', ''], from: ['2024-03-03', null], act: key('ArrowUp'), acted: [new Date('2024-04-03'), null] },
  datetime: { nullable: true, initial: null, good: moment, attribute: '2024-03-05T14:30', bad: '2024-02-30T10:00', shown: fields, shows: '2024-03-05T14:30', submits: [moment.toISOString()], from: moment, act: key('ArrowUp'), acted: new Date(2024, 3, 5, 14, 30) },
  time: { nullable: true, initial: null, good: '09:30', bad: '24:00', shown: fields, shows: '09:30', submits: ['09:30'], from: '09:30', act: key('ArrowUp'), acted: '10:30' },
  combo: { ...single, shown: fields, act: () => type('B').then(key('Enter')), acted: 'b' },
  colormap: { initial: 'viridis', good: 'RdBu_r', bad: 'jet', shown: fields, shows: 'RdBu', submits: ['RdBu_r'], act: () => press('ArrowDown', 'ArrowDown', 'Enter'), acted: 'plasma' },
  file: { initial: [], good: [file], attribute: null, bad: ['rain.csv'], shown: text, shows: 'rain.csv', submits: [file], focusable: true },
  tabs: { mode: 'passive', inside: pages, initial: 0, good: 2, bad: 'low', shown: openPage, shows: 'Three', act: key('ArrowRight'), acted: 1 },
  accordion: { mode: 'passive', nullable: true, inside: pages, initial: 0, good: 2, bad: 'low', shown: openPage, shows: 'Three', act: () => press('ArrowDown', 'Enter'), acted: 1 },
  folder: { mode: 'passive', inside: pages, initial: true, good: false, bad: 'maybe', shown: (widget) => widget.firstChild.checkVisibility(), shows: false, act: key('Enter'), acted: false },
  title: statement,
  subtitle: statement,
  subsubtitle: statement,
  label: statement,
  html: statement,
  markdown: statement,
  output: { mode: 'passive', resets: false, initial: null, good: 'Hi', shown: (widget) => widget.textContent, shows: 'Hi' },
  plot: { mode: 'passive', nullable: true, initial: null, good: 3, bad: 'low' },
  row: { mode: 'passive', initial: null },
  col: { mode: 'passive', initial: null },
};
