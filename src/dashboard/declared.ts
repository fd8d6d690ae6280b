import type { ReactiveElement } from 'lit';
import { camelCase } from '../core/names.js';

/** The properties that a tag declares as its own, which are all that a script may reach. */
export function declaredProperties(tag: string): string[] {
  const element = customElements.get(tag) as typeof ReactiveElement | undefined;
  const names = [
    ...(element?.observedAttributes ?? []).map(camelCase),
    ...(element?.elementProperties?.keys() ?? []),
  ];
  return names.filter(
    (name): name is string =>
      typeof name === 'string' && name in element!.prototype && !(name in HTMLElement.prototype),
  );
}
