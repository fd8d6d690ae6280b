// Runs in the browser: feeds mutated scripts and states to the built bundle.
import { dashboard, parse, print, ShaoscriptError } from '/dist/cdn/shaolin.js';
import { mutateJson, mutateText, pick, randomFrom, randomWord } from './mutate.js';

// What the engine says of a fault in our code, even when one of our own errors passes it on.
const ENGINE_ERROR =
  /Cannot (read|convert|set|destructure)|is not (a function|iterable|defined)|call stack|Invalid (array|string|time)|argument must be|Failed to (execute|set)/;

let faults = [];
addEventListener('error', ({ message }) => faults.push(message));
addEventListener('unhandledrejection', ({ reason }) => faults.push(String(reason)));
addEventListener('shao-error', (event) => {
  event.preventDefault();
  if (ENGINE_ERROR.test(event.detail.message)) faults.push(event.detail.message);
});
console.warn = () => {};

const nextTask = () => scheduler.postTask(() => {});
const tree = ({ tag, props, children }) => [
  tag,
  Object.entries(props).sort(([a], [b]) => (a < b ? -1 : 1)),
  children.map(tree),
];

/** Shows a dashboard, and reads it in every way. */
async function exercise(script, state) {
  const element = document.body.appendChild(dashboard(''));
  try {
    element.shaoscript = script;
    await nextTask();
    const report = state === undefined ? undefined : element.applyState(state);
    await nextTask();
    const numbers = Object.values(element.kwargs)
      .flat()
      .filter((value) => typeof value === 'number');
    if (!numbers.every(Number.isFinite)) faults.push('A value is not finite');
    if (!element.applyState(JSON.stringify(element.state)).applied)
      faults.push('Its own state is refused');
    String(element);
    return report?.applied;
  } finally {
    element.remove();
  }
}

async function tryScript(script) {
  let spec;
  try {
    spec = parse(script);
  } catch (error) {
    if (error instanceof ShaoscriptError && !ENGINE_ERROR.test(error.message)) return false;
    throw error;
  }
  const [given, printed] = [spec, parse(print(spec))].map((each) => JSON.stringify(tree(each)));
  if (given !== printed) faults.push('It prints as another tree');
  await exercise(script);
  return true;
}

/** Tries the input of each seed from `first` on. Returns the counts, and the failures with their input. */
export async function fuzz({ first, count, scripts, words, state, stateScript }) {
  const keys = [...new Set(words.flatMap(({ properties }) => properties))];
  const pieces = [...words.flatMap(({ keywords }) => keywords), ...keys.map((key) => `&${key}=`)];
  const stateKeys = [
    ...keys,
    '__proto__',
    'components',
    'css_traits',
    'widget_attrs',
    'width',
    'target',
  ];
  const result = { accepted: 0, refused: 0, failures: [] };
  for (let seed = first; seed < first + count; seed++) {
    const random = randomFrom(seed);
    const someWords = () =>
      Array.from({ length: 1 + random(3) }, () => randomWord(random, pick(random, words))).join(
        '\n',
      );
    const kind = seed % 10;
    const input =
      kind < 4
        ? mutateText(random, pick(random, scripts), pieces)
        : kind < 8
          ? someWords()
          : kind < 9
            ? mutateText(random, state, stateKeys)
            : JSON.stringify(mutateJson(random, JSON.parse(state), stateKeys));
    faults = [];
    try {
      const accepted = await (kind < 8 ? tryScript(input) : exercise(stateScript, input));
      result[accepted ? 'accepted' : 'refused']++;
    } catch (error) {
      faults.push(error.stack);
    }
    if (Object.keys(Object.prototype).length) faults.push('Object.prototype has changed');
    if (faults.length) result.failures.push({ seed, input, faults });
  }
  return result;
}
