import { batch, linkHooks } from '../core/changes.js';
import { isPlainObject, same } from '../core/equal.js';
import { messageOf, quote } from '../core/errors.js';
import { camelCase } from '../core/names.js';
import type { ShaoComponent } from '../elements/base/component.js';
import type { ValueRules } from '../elements/base/value-store.js';
import type { ShaoDashboard } from '../elements/dashboard/dashboard.js';
import { isDashboard, unknownName } from '../elements/dashboard/members.js';
import type { ComponentState } from '../elements/dashboard/state-port.js';
import { readAttributes, settableProperties, writeAttributes } from './attributes.js';
import { toState } from './format.js';
import { cssName, readTrait, TRAITS, writeTrait } from './traits.js';

type Refitting = Pick<ValueRules<unknown>, 'refit'>;

const PLACES = ['widget', 'target'] as const;

// Near names are slow to find among thousands, and a few say enough.
const MOST_SUGGESTIONS = 20;

function readComponent(member: ShaoComponent): ComponentState {
  const traits: NonNullable<ComponentState['css_traits']> = {};
  for (const place of PLACES) {
    const element = member[place];
    for (const trait of element.style.length ? TRAITS : []) {
      const value = readTrait(element, trait);
      if (value) (traits[trait] ??= {})[place] = value;
    }
  }
  const content = isDashboard(member)
    ? { components: readComponents(member as ShaoDashboard) }
    : { value: member.savedValue };
  return { ...content, css_traits: traits, widget_attrs: readAttributes(member) };
}

export const readComponents = (dashboard: ShaoDashboard): Record<string, ComponentState> =>
  Object.fromEntries(
    Array.from(dashboard.members.byName, ([name, member]) => [name, readComponent(member)]),
  );

const textOf = (value: unknown): string => (Object(value) === value ? quote(value) : String(value));

/** A saved value without what may differ harmlessly: its type, and the place of an option. */
const gist = (value: unknown): string[] =>
  [value].flat().map((item) => textOf(Object(item).option ?? item));

/** A widget may spell words its own way, as `red` or an option's label. It clamps only numbers and dates. */
const isWords = (value: unknown): boolean =>
  [value].flat().every((item) => typeof item === 'string' && /^[^\d-]/.test(item));

/** Applies the entries of a state as one change, and gathers what cannot be applied. */
export class Restoration {
  readonly problems: string[] = [];
  readonly #values: [path: string, member: ShaoComponent, value: unknown][] = [];
  /** Shaolin writes invalid CSS into its own dictionaries, which is not worth a report. */
  readonly #forgiveCss: boolean;

  constructor(forgiveCss = false) {
    this.#forgiveCss = forgiveCss;
  }

  /** Runs `work`, which calls the methods below. Returns the problems. */
  run(work: () => void): string[] {
    batch(work);
    // Judged after links have settled, since one value may bring the options for another.
    for (const [path, member, value] of this.#values) {
      if (same(gist(member.savedValue), gist(value))) continue;
      // Withdraws the request, or the widget would report it too. A multi-select takes the survivors.
      const several = member.localName === 'shao-sm' && Array.isArray(value);
      this.#quietly(member, () =>
        member.assign(several ? (member as unknown as Refitting).refit(value) : member.value),
      );
      this.problems.push(
        `${path}: ${quote(value)} no longer fits; the value is ${quote(member.savedValue)}.`,
      );
    }
    return this.problems;
  }

  components(dashboard: ShaoDashboard, entries: Record<string, unknown>, prefix = ''): void {
    const { byName } = dashboard.members;
    for (const [name, entry] of Object.entries(entries)) {
      // Some editors store an accent apart from its letter.
      const member = byName.get(name) ?? byName.get(name.normalize());
      const path = prefix + name;
      if (!member) {
        const suggest = this.problems.length < MOST_SUGGESTIONS;
        this.problems.push(
          suggest ? unknownName(path, byName.keys()) : `No component is named "${path}".`,
        );
      } else if (this.#isObject(path, entry)) this.component(path, member, entry);
    }
  }

  value(path: string, member: ShaoComponent, value: unknown): void {
    let wanted = value;
    this.#quietly(member, () => {
      if (member.assign(value) && isWords(value)) wanted = member.savedValue;
    });
    this.#values.push([path, member, wanted]);
    // Counts as set even if it is as it was, so that a one-way link does not overwrite it.
    linkHooks.changed?.(member, 'value');
  }

  component(path: string, member: ShaoComponent, entry: Record<string, unknown>): void {
    const { value, css_traits: traits, widget_attrs: attributes, components, ...rest } = entry;
    for (const key in rest) this.problems.push(`${path}: "${key}" is not a part of a state.`);
    // Traits first: hiding an element that is not ours sets its `display`.
    if (this.#isObject(`${path}.css_traits`, traits)) this.#traits(path, member, traits);
    if (this.#isObject(`${path}.widget_attrs`, attributes))
      this.#attributes(path, member, attributes);
    if (isDashboard(member)) {
      if (!this.#isObject(`${path}.components`, components)) return;
      const nested = member as ShaoDashboard;
      // One whose script is still on its way keeps its part until then.
      if (nested.ready) this.components(nested, components, `${path}.`);
      else nested.applyState(toState(components));
    } else if (value !== undefined && member.savedValue !== undefined)
      this.value(path, member, value);
    else if ((value ?? components) !== undefined)
      this.problems.push(`${path} takes no value from a state.`);
  }

  #attributes(path: string, member: ShaoComponent, attributes: Record<string, unknown>): void {
    const settable = settableProperties(member);
    const values = new Map<string, unknown>();
    for (const [key, value] of Object.entries(attributes)) {
      if (settable.includes(camelCase(key))) values.set(camelCase(key), value);
      else this.problems.push(`${path} has no property "${key}" that a state can set.`);
    }
    for (const message of this.#quietly(member, () => writeAttributes(member, values))) {
      this.problems.push(`${path}.${message}.`);
    }
  }

  #traits(path: string, member: ShaoComponent, traits: Record<string, unknown>): void {
    for (const [trait, places] of Object.entries(traits)) {
      if (!TRAITS.includes(trait)) this.problems.push(`${path}: "${trait}" is not a layout trait.`);
      else this.#isObject(`${path}.css_traits.${trait}`, places);
    }
    for (const place of PLACES) {
      const element = member[place];
      // An element that is not ours is its own target, and takes both.
      const alone = member.widget === member.target;
      for (const trait of TRAITS) {
        const places = Object(traits[trait]) as Record<string, unknown>;
        const given = alone ? places.target || places.widget : places[place];
        // CSS does not take a non-breaking space for a space.
        const value = textOf(given ?? '').replace(/\s/g, ' ');
        const valid = value && CSS.supports(cssName(trait), value);
        writeTrait(element, trait, valid ? value : undefined);
        if (value && !valid && !this.#forgiveCss)
          this.problems.push(`${path}: ${quote(value)} is not a valid ${cssName(trait)}.`);
      }
    }
  }

  #isObject(path: string, value: unknown): value is Record<string, unknown> {
    if (value !== undefined && !isPlainObject(value))
      this.problems.push(`${path}: ${quote(value)} is not an object.`);
    return isPlainObject(value);
  }

  /** Returns the errors that a component would have raised. */
  #quietly({ widget }: ShaoComponent, work: () => void): string[] {
    const messages: string[] = [];
    const gather = (event: Event): void => {
      event.preventDefault();
      event.stopPropagation();
      messages.push((event as CustomEvent<{ message: string }>).detail.message);
    };
    widget.addEventListener('shao-error', gather);
    try {
      work();
    } catch (error) {
      // The setters of an element that is not ours may throw.
      messages.push(messageOf(error));
    }
    widget.removeEventListener('shao-error', gather);
    return messages;
  }
}
