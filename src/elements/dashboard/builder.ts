import { same } from '../../core/equal.js';
import { nameFromDescription } from '../../core/names.js';
import type { SpecNode } from '../../shaoscript/spec.js';
import { wordForTag } from '../../shaoscript/words.js';
import { placeChildren } from '../base/children.js';
import type { ShaoComponent } from '../base/component.js';
import type { ShaoWidget } from '../base/widget.js';
import { adopt } from '../foreign/adopt.js';
import type { ForeignProxy } from '../foreign/proxy.js';
import { Container } from '../layout/container.js';
import { inGroups } from '../layout/groups.js';

const isOurs = (component: ShaoComponent): component is ShaoWidget =>
  component.widget === component;

function setProperties(
  component: ShaoComponent,
  { value, ...props }: Record<string, unknown>,
): void {
  if (isOurs(component)) return void Object.assign(component, props, { defaultValue: value });
  for (const key in props) {
    // A stand-in keeps what a dashboard needs to know, and the element gets the rest.
    const target = /^(name|description|mode|visible|disabled|tooltip|d?link)$/.test(key)
      ? component
      : component.widget;
    Reflect.set(target, key, props[key]);
  }
}

function create({ tag, props }: SpecNode): ShaoComponent {
  const component = adopt(document.createElement(tag));
  setProperties(component, props);
  if (!isOurs(component)) {
    if ('value' in props) component.assign(props.value);
    (component as ForeignProxy).start();
  }
  return component;
}

interface Built {
  component: ShaoComponent;
  props: SpecNode['props'];
}

/** Makes elements from a spec. From one spec to the next it keeps those whose name and tag stay. */
export class Builder {
  /** Components whose value something other than the script has changed. */
  readonly touched = new WeakSet<ShaoComponent>();
  #built = new Map<string, Built>();

  forget(): void {
    this.#built.clear();
  }

  /** Returns the root. `found` gets each component, parents first, before it is put anywhere. */
  build(spec: SpecNode, found?: (component: ShaoComponent) => void): HTMLElement {
    const old = this.#built;
    const built = (this.#built = new Map<string, Built>());
    const unnamed = new Map<string, number>();
    const keyOf = ({ tag, props }: SpecNode): string => {
      const name = props.name || nameFromDescription(String(props.description ?? ''));
      if (name) return `${tag} ${name as string}`;
      unnamed.set(tag, (unnamed.get(tag) ?? 0) + 1);
      return `${tag}#${unnamed.get(tag)}`;
    };
    const visit = (node: SpecNode): HTMLElement => {
      if (node.element) {
        const element = node.element as HTMLElement;
        if ('value' in element) found?.(adopt(element));
        return element;
      }
      const key = keyOf(node);
      const kept = old.get(key);
      old.delete(key);
      const component = kept?.component ?? create(node);
      found?.(component);
      const { widget } = component;
      if (node.children.length || (kept && wordForTag(node.tag)?.box)) {
        const children = node.children.map(visit);
        placeChildren(widget, node.tag === 'shao-col' ? inGroups(widget, children) : children);
        if (widget instanceof Container) widget.passDisabled();
      }
      if (kept) this.#update(kept, node.props);
      built.set(key, { component, props: node.props });
      return widget;
    };
    return visit(spec);
  }

  #update({ component, props: old }: Built, props: SpecNode['props']): void {
    const changed = Object.keys({ ...old, ...props }).filter((key) => !same(old[key], props[key]));
    setProperties(component, {
      ...Object.fromEntries(changed.map((key) => [key, props[key]])),
      value: props.value,
    });
    // A value that someone has set outlasts the script. One that nobody has follows it.
    if (
      changed.includes('value') &&
      (!this.touched.has(component) || component.kind === 'static')
    ) {
      component.assign(props.value);
    }
  }
}
