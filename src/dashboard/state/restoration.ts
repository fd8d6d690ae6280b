import { batch } from '../../core/changes.js';
import { isPlainObject, same } from '../../core/equal.js';
import { messageOf, quote } from '../../core/errors.js';
import { camelCase } from '../../core/names.js';
import type { Member } from '../../elements/base/member.js';
import { reportValueSet } from '../../elements/base/reports.js';
import { handleOf, type DashboardHandle } from '../handle.js';
import { unknownName } from '../members.js';
import { settableProperties, writeAttributes } from './attributes.js';
import { toState } from './format.js';
import { cssName, PLACES, TRAITS, writeTrait } from './traits.js';

// Near names are slow to find among thousands, and a few say enough.
const MAX_SUGGESTIONS = 20;

const textOf = (value: unknown): string => (Object(value) === value ? quote(value) : String(value));

/** A saved value without what may differ harmlessly: its type, and the place of an option. */
const gist = (value: unknown): string[] =>
  [value].flat().map((item) => textOf(Object(item).option ?? item));

/** Whether a value is text but no number or date. A widget that takes `red` as `#ff0000` has not clamped it. */
const isWords = (value: unknown): boolean =>
  [value].flat().every((item) => typeof item === 'string' && /^[^\d-]/.test(item));

/** Applies the entries of a state as one change, and gathers what cannot be applied. */
export class Restoration {
  readonly problems: string[] = [];
  readonly #values: [path: string, member: Member, value: unknown][] = [];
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
      // Assigning again keeps the widget from reporting the misfit too.
      const usable = Array.isArray(value) ? member.usableItems?.(value) : undefined;
      this.#quietly(member, () => member.assign(usable ?? member.value));
      this.problems.push(
        `${path}: ${quote(value)} no longer fits; the value is ${quote(member.savedValue)}.`,
      );
    }
    return this.problems;
  }

  components(dashboard: DashboardHandle, entries: Record<string, unknown>, prefix = ''): void {
    dashboard.backing?.provide(Object.keys(entries));
    const { byName } = dashboard.members;
    for (const [name, entry] of Object.entries(entries)) {
      // Some editors store an accent apart from its letter.
      const member = byName.get(name) ?? byName.get(name.normalize());
      const path = prefix + name;
      if (!member) {
        const suggest = this.problems.length < MAX_SUGGESTIONS;
        this.problems.push(unknownName(path, suggest ? byName.keys() : undefined));
      } else if (this.#isObject(path, entry)) this.component(path, member, entry);
    }
  }

  value(path: string, member: Member, value: unknown): void {
    let wanted = value;
    this.#quietly(member, () => {
      if (member.assign(value) && isWords(value)) wanted = member.savedValue;
    });
    this.#values.push([path, member, wanted]);
    // Counts as set even if it is as it was, so that a one-way link does not overwrite it.
    reportValueSet(member);
  }

  component(path: string, member: Member, entry: Record<string, unknown>): void {
    const { value, css_traits: traits, widget_attrs: attributes, components, ...rest } = entry;
    for (const key in rest) this.problems.push(`${path}: "${key}" is not a part of a state.`);
    // Traits first: hiding an element that is not ours sets its `display`.
    if (this.#isObject(`${path}.css_traits`, traits)) this.#traits(path, member, traits);
    if (this.#isObject(`${path}.widget_attrs`, attributes))
      this.#attributes(path, member, attributes);
    const nested = handleOf(member);
    if (nested) {
      if (!this.#isObject(`${path}.components`, components)) return;
      // One whose script is still on its way keeps its part until then.
      if (nested.ready) this.components(nested, components, `${path}.`);
      else nested.element.applyState(toState(components));
    } else if (value !== undefined && member.savedValue !== undefined) {
      this.value(path, member, value);
    } else if ((value ?? components) !== undefined) {
      this.problems.push(`${path} takes no value from a state.`);
    }
  }

  #attributes(path: string, member: Member, attributes: Record<string, unknown>): void {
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

  #traits(path: string, member: Member, traits: Record<string, unknown>): void {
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
  #quietly({ widget }: Member, work: () => void): string[] {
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
