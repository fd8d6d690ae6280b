import { linkHooks } from '../../core/changes.js';
import { same } from '../../core/equal.js';
import { messageOf } from '../../core/errors.js';
import { connect, type Link, type Port, type Transform } from '../../core/links.js';
import { camelCase } from '../../core/names.js';
import type { ShaoComponent } from '../base/component.js';
import { declaredProperties } from '../foreign/declared.js';
import { componentOf } from '../foreign/adopt.js';
import { portFor, type Endpoint } from '../link/ports.js';
import { dashboardHooks } from './hooks.js';
import { unknownName, type Members } from './members.js';

/** A name, a dotted path such as `inner.size` or `size.max`, an element, or one of these with a property. */
export type Reference = string | Element | readonly [string | Element, string];

export type Components = Readonly<Record<string, Element>>;

interface Declared {
  ends: [Reference, Reference];
  twoWay: boolean;
  transform?: Transform;
  /** While it rests, its second end: if that one stays, it is the first that is new. */
  keeper?: WeakRef<Port>;
  live?: {
    link: Link;
    ports: Port[];
    members: ShaoComponent[];
    ends: Endpoint[];
    insides: Element[][];
  };
}

/** The components of an end that is a dashboard. When they change, that end is as good as new. */
const insideOf = (end: Endpoint): Element[] =>
  Object.values((end as { components?: Components }).components ?? {});

function resolvePath(components: Components, path: string): Endpoint {
  if (components[path]) return components[path];
  // Names may hold dots themselves, so each dot is tried in turn.
  for (const { index } of path.matchAll(/\./g)) {
    const element = components[path.slice(0, index)];
    if (!element) continue;
    const rest = path.slice(index + 1);
    const inner = (element as { components?: Components }).components;
    const property = camelCase(rest);
    // Only declared properties: a path can come from a script, which must not reach `innerHTML`.
    const declared =
      property === 'value' || declaredProperties(element.localName).includes(property);
    if (inner && !(/^(value|visible|disabled|mode)$/.test(rest) && !inner[rest]))
      return resolvePath(inner, rest);
    if (declared) return [element, property];
    throw new Error(`"${path.slice(0, index)}" has no property "${rest}" to link.`);
  }
  throw new Error(unknownName(path.split('.')[0]!, Object.keys(components)));
}

/**
 * A dashboard's links. One made by name rests while a component is away, and takes up with the
 * next component of that name.
 */
export class NamedLinks {
  readonly #components: () => Components;
  readonly #made = new Set<Declared>();
  /** Links that follow from `link` and `dlink` properties and from mirrored names, by member. */
  #implied = new Map<ShaoComponent, Map<unknown, Declared>>();

  constructor(components: () => Components) {
    this.#components = components;
  }

  add(a: Reference, b: Reference, twoWay: boolean, transform?: Transform): Link {
    const declared: Declared = { ends: [a, b], twoWay, transform };
    this.#connect(declared);
    this.#made.add(declared);
    return { unlink: () => this.#drop(declared) };
  }

  /** Removes the links between two ends, whichever way they run. */
  remove(a: Reference, b: Reference): void {
    const ports = [a, b].map((end) => portFor(this.#resolve(end)));
    const joins = ({ live }: Declared): boolean =>
      !!live && ports.every((port) => live.ports.includes(port));
    for (const declared of this.#made) if (joins(declared)) this.#drop(declared);
    for (const [member, implied] of this.#implied) {
      for (const declared of implied.values()) {
        if (!joins(declared)) continue;
        this.#rest(declared);
        if (typeof declared.ends[0] === 'string')
          member.linkedNames[declared.twoWay ? 'link' : 'dlink'] = undefined;
      }
    }
  }

  /** Rests all links during `work`, then makes them anew one by one, as at the start. Call it in a batch. */
  remakeAfter(work: () => void): void {
    const implied = [...this.#implied.values()].flatMap((links) => [...links.values()]);
    const live = [...implied, ...this.#made].filter((declared) => declared.live);
    for (const declared of live) this.#rest(declared);
    work();
    for (const declared of live) {
      linkHooks.settle!();
      this.#reconnect(declared);
    }
  }

  /** Brings the links in line with the members. Returns why some could not be made. */
  refresh(members: Members): string[] {
    const problems: string[] = [];
    for (const declared of this.#made) {
      if (this.#holds(declared)) continue;
      const left = declared.live?.members.filter((member) => !member.owner) ?? [];
      // An end that was given as an element has no name to wait for, and must not be kept alive.
      if (left.some(({ widget }) => declared.ends.flat().includes(widget))) this.#drop(declared);
      else this.#reconnect(declared);
    }
    const old = this.#implied;
    this.#implied = new Map();
    const wanted: Declared[] = [];
    const imply = (source: Reference, member: ShaoComponent, twoWay: boolean): void => {
      const key = typeof source === 'string' ? `${twoWay} ${source}` : source;
      const declared = old.get(member)?.get(key) ?? { ends: [source, member.widget], twoWay };
      old.get(member)?.delete(key);
      this.#implied.set(member, (this.#implied.get(member) ?? new Map()).set(key, declared));
      wanted.push(declared);
    };
    for (const member of members.all) {
      const { link, dlink } = member.linkedNames;
      if (link) imply(link, member, true);
      if (dlink) imply(dlink, member, false);
    }
    for (const [first, other] of members.mirrors) imply(first, other, true);
    for (const implied of old.values()) implied.forEach((declared) => this.#rest(declared));
    for (const declared of wanted) {
      const problem = !this.#holds(declared) && this.#reconnect(declared);
      // Finding near names is slow among thousands, and a few errors say enough.
      if (problem && problems.push(problem) > 4) break;
    }
    return problems;
  }

  #resolve(reference: Reference): Endpoint {
    if (typeof reference === 'string') return resolvePath(this.#components(), reference);
    if (!Array.isArray(reference)) return reference as Element;
    return [[this.#resolve(reference[0])].flat()[0] as Element, reference[1]];
  }

  #holds({ live }: Declared): boolean {
    return (
      !!live?.members.every((member) => member.owner) &&
      same(live!.ends.map(insideOf), live!.insides)
    );
  }

  #connect(declared: Declared): void {
    const ends = declared.ends.map((end) => this.#resolve(end));
    const ports = ends.map(portFor) as [Port, Port];
    const backwards = declared.twoWay && ports[1] === declared.keeper?.deref();
    const [source, target] = backwards ? [ports[1], ports[0]] : ports;
    declared.keeper = undefined;
    const members = ends
      .map((end) => componentOf([end].flat()[0] as Element))
      .filter((member) => member?.owner) as ShaoComponent[];
    declared.live = {
      link: connect(source, target, declared.twoWay, declared.transform),
      ports,
      members,
      ends,
      insides: ends.map(insideOf),
    };
  }

  /** Returns why it could not be made. */
  #reconnect(declared: Declared): string | undefined {
    // The end that stayed keeps its value, and gives it to the newcomer.
    const { live } = declared;
    if (live && same(insideOf(live.ends[1]!), live.insides[1]))
      declared.keeper = new WeakRef(live.ports[1]!);
    this.#rest(declared);
    try {
      this.#connect(declared);
    } catch (error) {
      return `Link: ${messageOf(error)}`;
    }
  }

  #rest(declared: Declared): void {
    declared.live?.link.unlink();
    declared.live = undefined;
  }

  #drop(declared: Declared): void {
    this.#rest(declared);
    this.#made.delete(declared);
  }
}

dashboardHooks.createLinks = (components) => new NamedLinks(components);
