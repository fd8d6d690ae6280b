import { addWord } from '../../shaoscript/add-word.js';
import { declaredProperties } from './declared.js';
import { adopt, foreignTags, type ForeignOptions } from './adopt.js';

// These take addresses or code, which a script must never be able to set.
const RESERVED = /^shao-(kernel|dashboard|template|state-manager)$/;

/**
 * Lets scripts and dashboards use an element of yours: a `ShaoWidget` subclass, or any custom
 * element with a `value` and an `input` or `change` event.
 */
export function defineWord(
  keywords: string | string[],
  tag: string,
  options: ForeignOptions = {},
): void {
  if (!/^[a-z][\w.]*-[\w.-]*$/.test(tag) || RESERVED.test(tag)) {
    throw new Error(`<${tag}> cannot be a word: it must be a custom element that holds a value`);
  }
  addWord([keywords].flat(), tag, () => declaredProperties(tag));
  foreignTags.set(tag, options);
  // Tags that are in dashboards already have no way to announce themselves.
  void customElements.whenDefined(tag).then(() => {
    for (const element of globalThis.document?.querySelectorAll(`shao-dashboard ${tag}`) ?? [])
      adopt(element).findOwner();
  });
}
