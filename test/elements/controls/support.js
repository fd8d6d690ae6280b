import { controls } from '../../../dist/controls/index.js';
import { mount, part } from '../support/dom.js';

export const show = (...args) => mount(controls(...args));

export const messageOf = (widget) => part(widget, 'error')?.textContent ?? '';

export const tagsOf = ({ components }) =>
  Object.fromEntries(
    Object.entries(components).map(([name, { localName }]) => [name, localName.slice(5)]),
  );

/** An object that lists each read and write of its properties. */
export function watched(values) {
  const [reads, writes] = [[], []];
  const object = new Proxy(values, {
    get: (target, key) => (reads.push(key), target[key]),
    set: (target, key, value) => (writes.push([key, value]), Reflect.set(target, key, value)),
  });
  return { object, reads, writes };
}

/** Waits until a dashboard that is in sight has read all its rows, however slow it has become. */
export async function sweeps() {
  let reads = 0;
  let done;
  const finished = new Promise((resolve) => (done = resolve));
  const witness = controls({
    get value() {
      if (++reads === 7) done();
      return 0;
    },
  });
  witness.style.cssText = 'position:fixed;left:600px;top:0;pointer-events:none';
  document.body.append(witness);
  await finished;
  witness.remove();
}
