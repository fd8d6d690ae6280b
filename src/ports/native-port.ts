import { isInstance } from '../core/instance.js';
import type { Port } from '../core/port.js';
import { elementPort } from './element-port.js';

const multiSelectPort = (select: HTMLSelectElement): Port => ({
  ...elementPort(select, 'value'),
  get: () => Array.from(select.selectedOptions, (option) => option.value),
  set(values) {
    const chosen = new Set([values].flat().map(String));
    for (const option of select.options) option.selected = chosen.has(option.value);
    return true;
  },
});

const numberPort = (input: HTMLInputElement): Port => ({
  ...elementPort(input, 'value'),
  get: () => (input.value ? input.valueAsNumber : null),
  set(value) {
    input.value = String(value ?? '');
    return true;
  },
});

/** The value of a native control, typed as our widgets type theirs. Other elements give `value`. */
export function nativePort(element: Element): Port {
  if (isInstance(element, HTMLSelectElement) && element.multiple) return multiSelectPort(element);
  if (!isInstance(element, HTMLInputElement)) return elementPort(element, 'value');
  switch (element.type) {
    case 'checkbox':
    case 'radio':
      return elementPort(element, 'checked');
    case 'date':
      return elementPort(element, 'valueAsDate');
    case 'number':
    case 'range':
      return numberPort(element);
    default:
      return elementPort(element, 'value');
  }
}

/** A number field reads as empty while it holds the start of a number, such as "-" or "1e". */
export const isEmptyNumberField = (element: Element): boolean =>
  isInstance(element, HTMLInputElement) && element.type === 'number' && !element.value;
