// Runs in the browser: tries scripts, states and values.
import { dashboard, parse, print, ShaoscriptError } from '/dist/cdn/shaolin.js';
import { expect, nextTask, refused } from './faults.js';

const tree = ({ tag, props, children }) => [
  tag,
  Object.entries(props).sort(([a], [b]) => (a < b ? -1 : 1)),
  children.map(tree),
];

/** Waits for the views that load on first use too. */
export const drawn = ({ components }) =>
  Promise.all([nextTask(), ...Object.values(components).map((each) => each.updateComplete)]);

/** An output holds whatever it is given, and so does a choice while its value waits for options. */
const holdsAnything = ({ localName, options }) =>
  localName === 'shao-output' || (options && !Object.keys(options).length);

/** Shows a dashboard, lets `act` change it, and reads it in every way. */
async function exercise(script, act) {
  const element = document.body.appendChild(dashboard(''));
  try {
    element.shaoscript = script;
    await drawn(element);
    const outcome = act?.(element);
    await drawn(element);
    const numbers = Object.values(element.components)
      .flatMap((widget) => (holdsAnything(widget) ? [] : [widget.value]))
      .flatMap((value) => (value?.x === undefined ? value : [value.x, value.y]))
      .filter((value) => typeof value === 'number');
    expect(numbers.every(Number.isFinite), 'A value is not finite');
    expect(element.applyState(JSON.stringify(element.state)).applied, 'Its own state is refused');
    String(element);
    return outcome;
  } finally {
    element.remove();
  }
}

export async function tryScript(script) {
  let spec;
  try {
    spec = parse(script);
  } catch (error) {
    if (error instanceof ShaoscriptError) return refused(error);
    throw error;
  }
  const [given, printed] = [spec, parse(print(spec))].map((each) => JSON.stringify(tree(each)));
  expect(given === printed, 'It prints as another tree');
  await exercise(script);
  return true;
}

export const tryState = (script, state) =>
  exercise(script, (element) => element.applyState(state).applied);

/** Assigns each `[property, value]` to a word's element, as a program would. */
export const tryProperties = (keyword, assignments) =>
  exercise(`@${keyword}$N=a`, ({ components }) => {
    for (const [property, value] of assignments) components.a[property] = value;
    return true;
  });

export function stateOf(script) {
  return JSON.stringify(dashboard(script).state);
}
