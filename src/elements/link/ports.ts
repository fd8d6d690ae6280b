import { batch, linkHooks } from '../../core/changes.js';
import { refuse } from '../../core/errors.js';
import { portOf, type Access, type Port } from '../../core/links.js';
import { componentOf } from '../foreign/adopt.js';

/** An element, for its `value`, or `[element, 'property']`. */
export type Endpoint = Element | readonly [element: Element, property: string];

/** Native controls give their value typed, as our widgets do. */
function nativeValue(element: Element): Omit<Access, 'fail'> | undefined {
  if (element instanceof HTMLSelectElement && element.multiple) {
    return {
      get: () => Array.from(element.selectedOptions, (option) => option.value),
      set: (values) => {
        const chosen = new Set([values].flat().map(String));
        for (const option of element.options) option.selected = chosen.has(option.value);
      },
    };
  }
  if (!(element instanceof HTMLInputElement)) return undefined;
  if (/^(checkbox|radio)$/.test(element.type)) return propertyAccess(element, 'checked');
  if (element.type === 'date') return propertyAccess(element, 'valueAsDate');
  if (!/^(range|number)$/.test(element.type)) return undefined;
  return {
    get: () => (element.value ? element.valueAsNumber : null),
    set: (value) => void (element.value = String(value ?? '')),
  };
}

const propertyAccess = (object: object, property: string): Omit<Access, 'fail'> => ({
  get: () => Reflect.get(object, property) as unknown,
  set: (value) => Reflect.set(object, property, value),
});

/** The port through which links read and write an endpoint. */
export function portFor(endpoint: Endpoint): Port {
  const [element, property] = (Array.isArray(endpoint) ? endpoint : [endpoint, 'value']) as [
    Element,
    string,
  ];
  if (!(element instanceof Element)) refuse(element, 'an element');
  if (!(property in element)) {
    const hint = element.matches(':defined') ? '' : ' (it is not defined yet)';
    throw new Error(`<${element.localName}> has no ${property} to link${hint}`);
  }
  const component = componentOf(element);
  if (component && (property === 'value' || component === element)) {
    return portOf(component, property, () => ({
      ...propertyAccess(component, property),
      ...(property === 'value' && { set: (value) => component.assign(value) }),
      fail: (error) => component.fail(error),
    }));
  }
  return portOf(element, property, () => {
    const access =
      (property === 'value' && nativeValue(element)) || propertyAccess(element, property);
    const changed = (): void => {
      // A number field is empty, to us, while it holds "-" or "1e".
      if (access.get() === null && (element as HTMLInputElement).type === 'number') return;
      batch(() => linkHooks.changed!(element, property));
    };
    for (const type of ['input', 'change', 'shao-change']) element.addEventListener(type, changed);
    return { ...access, fail: console.error };
  });
}
