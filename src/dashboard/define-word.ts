import { findOwner } from '../elements/base/ownership.js';
import { addForeignTag, adopt } from '../ports/adopt.js';
import type { ForeignOptions } from '../ports/foreign-port.js';
import { addWord } from '../shaoscript/add-word.js';
import { declaredProperties } from './declared.js';

// These take addresses or code, which a script must never be able to set.
const RESERVED: ReadonlySet<string> = new Set([
  'shao-kernel',
  'shao-python',
  'shao-dashboard',
  'shao-template',
  'shao-state-manager',
]);

/**
 * Lets scripts and dashboards use an element of yours: a `ShaoWidget` subclass, or any custom
 * element with a `value` and an `input` or `change` event.
 */
export function defineWord(
  keywords: string | string[],
  tag: string,
  options: ForeignOptions = {},
): void {
  if (!/^[a-z][\w.]*-[\w.-]*$/.test(tag) || RESERVED.has(tag)) {
    throw new Error(`<${tag}> cannot be a word: it must be a custom element that holds a value`);
  }
  addWord([keywords].flat(), tag, () => declaredProperties(tag));
  addForeignTag(tag, options);
  // Elements that are in a dashboard already will not ask to join it by themselves.
  void customElements.whenDefined(tag).then(() => {
    for (const element of globalThis.document?.querySelectorAll(`shao-dashboard ${tag}`) ?? [])
      findOwner(adopt(element));
  });
}
