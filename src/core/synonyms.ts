// What ipywidgets, Panel, lil-gui, Tweakpane and HTML call the things that we have.
import { fold } from './names.js';
import { spellingMeant } from './nearest.js';

/** For each of our names, the names that others have for it: folded, with spaces between. */
export type Synonyms = Readonly<Record<string, string>>;

const PROPERTY_SYNONYMS: Synonyms = {
  name: 'id key',
  description: 'label caption legend text',
  label: 'description name',
  value:
    'default defaultvalue initial init checked selected selectedindex index active object open expanded',
  min: 'start from low lower bounds range',
  max: 'end stop to high upper',
  step: 'increment resolution',
  options: 'choices values items objects list labels',
  tooltip: 'title help hint descriptiontooltip',
  visible: 'show display',
  disabled: 'readonly disable constant',
  showIf: 'if when condition visibleif',
  enableIf: 'enabledif',
  orientation: 'direction vertical inline',
  continuousUpdate: 'throttled valuethrottled live',
  readout: 'showvalue',
  readoutFormat: 'format decimals precision',
  buttonStyle: 'buttontype variant',
  alpha: 'opacity',
  rows: 'size',
  titles: 'labels names',
  interval: 'delay',
  loop: 'repeat looppolicy',
  link: 'bind jslink',
  mode: 'interactive passive',
  multiple: 'multi',
  log: 'logarithmic scale',
  func: 'fn function callback onchange',
  debounce: 'delay wait throttle',
  kwargs: 'defaults',
  persist: 'save storage remember',
};

/** Our names for what others call `name`, likeliest first. */
export const synonymsFor = (name: string, synonyms: Synonyms): string[] =>
  Object.keys(synonyms).filter((ours) => synonyms[ours]!.split(' ').includes(fold(name)));

/** The one of these properties that `key` stands for: by meaning, or else by spelling. */
export function propertyMeant(key: string, properties: readonly string[]): string | undefined {
  const synonyms = synonymsFor(key, PROPERTY_SYNONYMS);
  const synonym = synonyms.find((ours) => properties.includes(ours));
  if (synonym) return synonym;
  // A real word, such as `min` on a dropdown, is no slip for `link`.
  const isRealWord = synonyms.length || Object.hasOwn(PROPERTY_SYNONYMS, key);
  return isRealWord ? undefined : spellingMeant(key, properties);
}
