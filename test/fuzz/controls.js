// Runs in the browser: tries `controls` on random objects and specs.
import { controls } from '/dist/cdn/controls.js';
import { drawn } from './dashboards.js';
import { expect, refused } from './faults.js';
import { pick, randomValue, randomWord } from './mutate.js';

const KEYS = ['a', 'b', 'x', 'y', 'color', 'min', 'value', 'a.b', '', '0', '__proto__', 'toString'];
const SETTINGS = ['min', 'max', 'step', 'log', 'options', 'multiple', 'label', 'showIf', 'widget'];

const objectOf = (random, keys, valueFor) =>
  Object.fromEntries(
    Array.from({ length: 1 + random(4) }, () => pick(random, keys)).map((key) => [
      key,
      valueFor(key),
    ]),
  );

const randomObject = (random, depth = 2) =>
  objectOf(random, KEYS, () =>
    depth && !random(4) ? randomObject(random, depth - 1) : randomValue(random),
  );

function randomSpec(random, object, words) {
  return objectOf(random, Object.keys(object), (key) =>
    pick(random, [
      () => true,
      () => true,
      () => [random(3), 5, 0.5].slice(0, 2 + random(2)),
      () => randomValue(random),
      () => randomWord(random, pick(random, words)).replace(/^@/, ''),
      () => objectOf(random, SETTINGS, () => randomValue(random)),
      () => (Object.keys(Object(object[key])).length ? randomSpec(random, object[key], words) : {}),
    ])(),
  );
}

/** An object, perhaps a spec, and changes that code and the user then make. */
export function controlsInput(random, words) {
  const object = randomObject(random);
  const spec = random(3) ? randomSpec(random, object, words) : undefined;
  const byCode = [pick(random, Object.keys(object)), randomValue(random)];
  return { object, spec, byCode, byUser: [random(8), randomValue(random)] };
}

const textOf = (object) =>
  JSON.stringify(object, (_, value) => (Number.isNaN(value) ? 'NaN' : value));

export async function tryControls({ object, spec, byCode, byUser }) {
  let expected = textOf(object);
  let board;
  try {
    board = document.body.appendChild(controls(object, spec));
  } catch (error) {
    return refused(error);
  }
  try {
    await drawn(board);
    expect(textOf(object) === expected, 'Showing the object wrote to it');
    Reflect.set(object, ...byCode);
    expected = textOf(object);
    const { state } = board;
    await drawn(board);
    expect(textOf(object) === expected, "Following code's change wrote to the object");
    const widgets = Object.values(board.components);
    if (widgets.length) widgets[byUser[0] % widgets.length].value = byUser[1];
    await drawn(board);
    expect(!widgets.length || board.applyState(state).applied, 'Its own state is refused');
    return true;
  } finally {
    board.remove();
  }
}
