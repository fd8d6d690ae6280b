import { danger } from './theme.js';

/** Puts a message below an element's content. Styled inline, since the element may have no class yet. */
export function showNotice(element: Element, message: string): HTMLElement {
  const notice = Object.assign(document.createElement('div'), { textContent: message });
  notice.role = 'alert';
  notice.part.add('error');
  notice.style.cssText = `order:1;width:100%;color:${danger};font-size:0.875em;unicode-bidi:plaintext`;
  // Lit owns all that comes after its content.
  (element.shadowRoot ?? element).prepend(notice);
  return notice;
}
