import { define } from '../elements/base/element.js';

const TAG = 'shao-template-wrapper';

/** The box around a template's markup. It has a tag of its own, which the template's rules for `div` do not style. */
export function createWrapper(): HTMLElement {
  // Defined, since a template may hide what is `:not(:defined)`.
  define(TAG, class extends HTMLElement {});
  const wrapper = document.createElement(TAG);
  wrapper.style.display = 'block';
  return wrapper;
}
