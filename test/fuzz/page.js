// Runs in the browser: makes an input from each seed, and feeds it to the built bundles.
import { controlsInput, tryControls } from './controls.js';
import { stateOf, tryProperties, tryScript, tryState } from './dashboards.js';
import { expect, faults } from './faults.js';
import { mutateJson, mutateText, pick, randomFrom, randomValue, randomWord } from './mutate.js';
import { tableInput, tryTable } from './tables.js';

const STATE_KEYS = ['__proto__', 'components', 'css_traits', 'widget_attrs', 'width', 'target'];

/** JSON would report NaN and the infinities as null. */
const spellOutNumbers = (_, value) =>
  typeof value === 'number' && !Number.isFinite(value) ? `<${value}>` : value;

const several = (random, make) => Array.from({ length: 1 + random(3) }, make);

/** For each kind of input: how to make one, and how to try it. Trying tells whether it was accepted. */
function kindsOfInput({ scripts, words, state, stateScript }) {
  const keys = [...new Set(words.flatMap((word) => word.keys))];
  const pieces = [...words.flatMap(({ keywords }) => keywords), ...keys.map((key) => `&${key}=`)];
  const stateKeys = [...keys, ...STATE_KEYS];
  const everyWord = words.map(({ keywords: [word] }) => `@${word}$N=${word}`).join('\n');
  const mutatedState = (random, json) =>
    random(2)
      ? mutateText(random, json, stateKeys)
      : JSON.stringify(mutateJson(random, JSON.parse(json), stateKeys));
  const stateOfEveryWord = stateOf(everyWord);
  return {
    script: [(random) => mutateText(random, pick(random, scripts), pieces), tryScript],
    words: [
      (random) => several(random, () => randomWord(random, pick(random, words))).join('\n'),
      tryScript,
    ],
    state: [
      (random) =>
        random(4)
          ? [stateScript, mutatedState(random, state)]
          : [everyWord, mutatedState(random, stateOfEveryWord)],
      (input) => tryState(...input),
    ],
    properties: [
      (random) => {
        const { keywords, properties } = pick(random, words);
        const settable = ['value', 'value', ...properties.filter((name) => name !== 'name')];
        return [keywords[0], several(random, () => [pick(random, settable), randomValue(random)])];
      },
      (input) => tryProperties(...input),
    ],
    controls: [(random) => controlsInput(random, words), tryControls],
    table: [tableInput, tryTable],
  };
}

/** Tries the input of each seed from `first` on. An outcome with `faults` is a failure. */
export async function fuzz({ first, count, ...corpus }) {
  const kinds = Object.entries(kindsOfInput(corpus));
  const outcomes = [];
  for (let seed = first; seed < first + count; seed++) {
    const [kind, [make, attempt]] = kinds[seed % kinds.length];
    const given = make(randomFrom(seed));
    const input = JSON.stringify(given, spellOutNumbers);
    const accepted = await attempt(given).catch((error) => void faults.push(error.stack));
    expect(!Object.keys(Object.prototype).length, 'Object.prototype has changed');
    expect(!Array.prototype.length, 'Array.prototype has changed');
    outcomes.push({
      kind,
      seed,
      accepted,
      ...(faults.length && { input, faults: faults.splice(0) }),
    });
  }
  return outcomes;
}
