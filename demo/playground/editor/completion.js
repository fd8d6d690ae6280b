import {
  acceptCompletion,
  autocompletion,
  closeCompletion,
  selectedCompletion,
} from '@codemirror/autocomplete';
import { Prec } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import { propertyForKey, readingOf, shortKey, snakeCase } from '../../../src/shaoscript/keys.js';
import { tokenizeWord } from '../../../src/shaoscript/lexer.js';
import { allWords, wordForKeyword, wordForTag } from '../../../src/shaoscript/words.js';
import { isListForm, piecesOf } from './lines.js';

const KEYWORD_VALUES = {
  boolean: ['True', 'False'],
  visible: ['True', 'False'],
  mode: ['active', 'passive', 'interactive'],
  orientation: ['horizontal', 'vertical'],
  buttonStyle: ['primary', 'success', 'info', 'warning', 'danger'],
};

const FIRST_KEYS = ['description', 'value', 'options', 'titles', 'min', 'max', 'step'];

/** The keyword that says most, such as `float slider` for `fs`. */
function fullName({ keywords, box }) {
  const longest = keywords.reduce((a, b) => (b.length > a.length ? b : a));
  const spelt = box || keywords[0].length > 3 ? keywords[0] : longest;
  return (keywords.find((keyword) => keyword.includes('_')) ?? spelt).replaceAll('_', ' ');
}

/** With nothing typed, each word is listed once. */
const keywordOptions = (typed) =>
  allWords().flatMap((word) =>
    word.keywords
      .slice(0, typed ? undefined : 1)
      .filter((label) => label[0] !== '#')
      .map((label, index) => ({
        label,
        detail: label === fullName(word) ? undefined : fullName(word),
        boost: index ? 0 : 1,
      })),
  );

/** A key is listed by its shortest form, and by its full name once that is being typed. */
function keyOptions(word, usedKeys, typed) {
  const used = usedKeys.map((key) => propertyForKey(word, key));
  return word.properties
    .filter((property) => !used.includes(property))
    .map((property) => {
      const [short, full] = [shortKey(property), snakeCase(property)];
      const label = short.startsWith(typed.toLowerCase()) ? short : full;
      const rank = FIRST_KEYS.indexOf(property);
      const detail = label === full ? undefined : full;
      return { label, detail, apply: `${label}=`, type: 'key', boost: rank < 0 ? 0 : 10 - rank };
    });
}

function optionLabels(options = []) {
  if (!Array.isArray(options)) return Object.keys(options);
  const labels = options.map((option) => (Array.isArray(option) ? option[0] : option));
  return labels.map(String);
}

const source =
  ({ parse, names }) =>
  ({ state: { doc }, pos, explicit }) => {
    const line = doc.lineAt(pos);
    const cursor = pos - line.from;
    const piece = piecesOf(line.text, isListForm(doc)).find(
      ({ type, text, offset }) =>
        type === 'word' && offset <= cursor && cursor <= offset + text.length,
    );
    if (!piece) return null;
    const before = piece.text.slice(0, cursor - piece.offset);
    const offer = (typed, options) => ({ from: pos - typed.length, options });
    const nodeOf = (text) => {
      try {
        return parse(text);
      } catch {
        return undefined;
      }
    };

    // Capitals start a label more often than a keyword.
    const [, mode, keyword] = /^([@/]?)(\w*)$/.exec(before) ?? [];
    if (keyword !== undefined) {
      const wanted = explicit || /^[a-z]/.test(keyword) || (mode === '@' && !keyword);
      return wanted ? offer(keyword, keywordOptions(keyword)) : null;
    }

    const tokens = tokenizeWord(before);
    const head = tokens.find(({ type }) => type === 'text').text;
    const keys = tokens.filter(({ type }) => type.endsWith('Key'));
    const [, separator, key] = /([$&])(\w*)$/.exec(before) ?? [];
    const bare = keys.length ? head : head.replace(/\$\w*$/, '');
    const word = wordForKeyword(bare) ?? wordForTag(nodeOf(bare)?.tag);
    if (!word) return null;

    if (separator === (keys.length ? '&' : '$')) {
      // `R&D` and `Cost in $` are text, and Enter after them must not take a key.
      const isLabel = word.tag === 'shao-label' && !wordForKeyword(bare);
      if (!explicit && (isLabel || /^[A-Z]/.test(key))) return null;
      // Inside quotes or brackets this would be no key, which shows once the word has one there.
      const trial = tokenizeWord(`${before}x=${piece.text.slice(before.length)}`);
      const isKey = ({ type }) => type.endsWith('Key');
      const here = ({ offset }) => offset === before.length - key.length;
      if (!trial.filter(isKey).some(here)) return null;
      const others = trial.filter((token) => isKey(token) && !here(token));
      return offer(
        key,
        keyOptions(
          word,
          others.map(({ text }) => text),
          key,
        ),
      );
    }

    const last = keys.at(-1);
    const property = last && propertyForKey(word, last.text);
    if (!property) return null;
    const reading = readingOf(word, property);
    let labels = KEYWORD_VALUES[reading] ?? [];
    if (/^d?link$/.test(property)) labels = names();
    if (reading === 'option')
      labels = optionLabels(nodeOf(before.slice(0, last.offset - 1))?.props.options);
    const typed = before.slice(last.offset + last.text.length + 1);
    return offer(
      typed,
      labels.map((label, index) => ({ label, boost: -Math.min(index, 99) })),
    );
  };

/** After a word that is typed in full, Enter starts a new line and Tab moves on. */
function dropIfTyped(view) {
  const { state } = view;
  const option = selectedCompletion(state);
  const { head } = state.selection.main;
  const before = state.sliceDoc(state.doc.lineAt(head).from, head);
  if (option && before.endsWith(option.apply ?? option.label)) closeCompletion(view);
  return false;
}

/** Offers keywords, then the keys of the word, then the values that a key can have. */
export const completion = (library) => [
  Prec.highest(
    keymap.of([
      { key: 'Enter', run: dropIfTyped },
      { key: 'Tab', run: (view) => dropIfTyped(view) || acceptCompletion(view) },
    ]),
  ),
  autocompletion({
    override: [source(library)],
    activateOnCompletion: ({ type }) => type === 'key',
    filterStrict: true,
    icons: false,
  }),
];
