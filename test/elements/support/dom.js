import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { util } from 'chai';
import { screenBoxOf } from '../../../dist/elements/base/screen-box.js';

const mounted = [];
let raised = [];

// Tab from the last widget stops here. If focus left the page, Firefox would not give it back.
document.body.after(Object.assign(document.createElement('div'), { tabIndex: 0 }));

// Errors are collected, and one that a test does not take fails it.
document.addEventListener('shao-error', (event) => {
  event.preventDefault();
  raised.push(event.detail.message);
});

afterEach(async function () {
  // The runner hangs on a failure that holds an element, so it gets text in its place.
  const { err } = this.currentTest;
  for (const side of err ? ['actual', 'expected'] : [])
    err[side] = util.inspect(err[side], false, 5);
  await tick();
  for (const container of mounted.splice(0)) container.remove();
  const unexpected = takeErrors();
  if (unexpected.length) throw new Error(`Unexpected shao-error: ${unexpected.join('\n')}`);
});

/** The messages of the `shao-error` events since the last call. */
export function takeErrors() {
  const messages = raised;
  raised = [];
  return messages;
}

/** The warnings in the console during `work`, and the tick after it. */
export async function warningsOf(work) {
  const { warn } = console;
  const warnings = [];
  console.warn = (message) => warnings.push(message);
  try {
    await work();
    await tick();
  } finally {
    console.warn = warn;
  }
  return warnings;
}

/** Waits for microtasks, and so for rendering and for a synchronous run. */
export const tick = () => new Promise((resolve) => setTimeout(resolve));

export async function until(condition) {
  for (let tries = 0; !condition(); tries++) {
    if (tries > 1000) throw new Error(`Never came true: ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}

/** Puts markup or elements in the page until the test ends, and gives the first element. */
export async function mount(...content) {
  const container = document.createElement('div');
  container.style.width = '480px';
  mounted.push(container);
  document.body.append(container);
  if (typeof content[0] === 'string') container.innerHTML = content[0];
  else container.append(...content);
  const first = container.firstElementChild;
  await tick();
  return first;
}

export const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

/** Collects the types of these events as they reach a target. */
export function record(target, ...types) {
  const log = [];
  for (const type of types) target.addEventListener(type, () => log.push(type));
  return log;
}

export const part = (element, name, index = 0) =>
  element.shadowRoot.querySelectorAll(`[part~="${name}"]`)[index];

export async function press(...keys) {
  for (const key of keys) {
    const [last, ...modifiers] = key.split('+').reverse();
    for (const down of modifiers) await sendKeys({ down });
    await sendKeys({ press: last === 'Space' ? ' ' : last });
    for (const up of modifiers) await sendKeys({ up });
  }
  await tick();
}

export async function type(text) {
  await sendKeys({ type: text });
  await tick();
}

/** Replaces a field's text by typing. */
export async function retype(input, text) {
  input.focus();
  await tick();
  input.select();
  await type(text);
}

/** A point in an element, given as fractions of its size. */
export function pointIn(element, x = 0.5, y = 0.5) {
  element.scrollIntoView({ block: 'nearest' });
  const { left, top, width, height } = screenBoxOf(element);
  return [Math.round(left + width * x), Math.round(top + height * y)];
}

/** The point of a horizontal track where a thumb is at this fraction of its way. */
export function pointOnTrack(track, fraction) {
  const { width } = track.getBoundingClientRect();
  return pointIn(track, (8 + (width - 16) * fraction) / width);
}

export async function click(target) {
  await sendMouse({ type: 'click', position: Array.isArray(target) ? target : pointIn(target) });
  await tick();
}

/** Presses at the first point and moves through the rest. `held` runs before the release. */
export async function drag([start, ...points], held) {
  await sendMouse({ type: 'move', position: start });
  await sendMouse({ type: 'down' });
  try {
    for (const position of points) await sendMouse({ type: 'move', position });
    await tick();
    await held?.();
  } finally {
    await sendMouse({ type: 'up' });
  }
  await tick();
}

export function focused() {
  let element = document.activeElement;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** As `mount`, for a widget whose view loads on first use. */
export async function mountLoaded(...content) {
  const widget = await mount(...content);
  await widget.updateComplete;
  return widget;
}

/** Waits until the browser has laid the page out and told its observers. */
export async function frames(count = 2) {
  while (count--) await new Promise(requestAnimationFrame);
  await tick();
}

/** A dense theme, in which a widget with no description has a control 165 px wide. */
export const COMPACT =
  'width:165px;font-size:12px;--shao-gap:2px;--shao-border:transparent;--shao-radius:3px';
