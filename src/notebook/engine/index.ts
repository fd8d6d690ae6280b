// The script that Python runs in QuickJS. It has the elements themselves, so that a dashboard has
// the same grammar, names, bounds and links in a kernel as in a page.
import './host.js';
import '../../register.js';
import { messageOf } from '../../core/errors.js';
import { ShaoComponent } from '../../elements/base/component.js';
import { ShaoscriptError } from '../../shaoscript/errors.js';
import { news, noteChange, noteError, requests } from './requests.js';

const { requestUpdate } = ShaoComponent.prototype;
const targets = new WeakMap<object, HTMLElement>();

Object.defineProperties(ShaoComponent.prototype, {
  // A widget would draw to find its control. A state needs only something with a style.
  target: {
    get(this: ShaoComponent) {
      if (!targets.has(this)) targets.set(this, document.createElement('div'));
      return targets.get(this);
    },
  },
  requestUpdate: {
    value(this: ShaoComponent, ...args: Parameters<typeof requestUpdate>) {
      noteChange(this);
      requestUpdate.apply(this, args);
    },
  },
  // Outside a page, an event would not reach a listener on the dashboard.
  fail: {
    value(this: ShaoComponent, error: unknown) {
      noteError(this, messageOf(error));
    },
  },
});

/** Takes `[name, ...arguments]` as JSON, and gives `{ value }` or `{ error }`. */
export function request(json: string): string {
  const [name, ...args] = JSON.parse(json) as [keyof typeof requests, ...never[]];
  try {
    return JSON.stringify({ value: (requests[name] as (...args: never[]) => unknown)(...args) });
  } catch (error) {
    const at = error instanceof ShaoscriptError ? [error.line, error.column] : undefined;
    return JSON.stringify({ error: messageOf(error), at });
  }
}

/** Call once the jobs that a request left have run. */
export function takeNews(): string {
  const json = JSON.stringify(news);
  for (const list of Object.values(news)) list.length = 0;
  return json;
}
