import { batch } from '../core/changes.js';
import { CONDITIONS, isCommonProperty, type CommonProperty } from '../core/common-properties.js';
import { same } from '../core/equal.js';
import { kebabCase, nameFromDescription } from '../core/names.js';
import type { Port } from '../core/port.js';
import { asFlag, asText, type Reader } from '../core/readers.js';
import { emit, raiseError } from '../elements/base/events.js';
import {
  asMode,
  ADAPTER,
  type FormEntry,
  type Member,
  type Mode,
  type Owner,
} from '../elements/base/member.js';
import { reportProperty, reportToOwner, valueWillChange } from '../elements/base/reports.js';
import { defineSetting } from '../elements/base/settings.js';
import { ForeignDisabling } from './foreign-disabling.js';
import { whenUpgraded } from './foreign-element.js';

const READ_FROM_ATTRIBUTES: readonly CommonProperty[] = [
  'name',
  'mode',
  'link',
  'dlink',
  'showIf',
  'enableIf',
];

const UNSAVED_INPUTS: ReadonlySet<unknown> = new Set(['password', 'file']);

/** An adapter holds the common properties, and its element the rest. A widget is both. */
export function holderOf(member: Member, property: string): object {
  // An element that has a `showIf` of its own keeps its meaning.
  const isElementsOwn = property in CONDITIONS && property in member.widget;
  return isCommonProperty(property) && !isElementsOwn ? member : member.widget;
}

const setting =
  (read: Reader<unknown>, fallback: unknown) =>
  (prototype: ForeignMember, name: CommonProperty): void => {
    const changed = (member: ForeignMember): void => member.applySetting(name);
    defineSetting(prototype, name, { read, fallback, changed });
  };

/** Adapts an element that is not ours to what a dashboard needs of a member. */
export class ForeignMember implements Member {
  @setting(asText, '') description!: string;
  @setting(asMode, 'active') mode!: Mode;
  @setting(asFlag, true) visible!: boolean;
  @setting(asFlag, false) disabled!: boolean;
  @setting(asText, '') tooltip!: string;
  @setting(asText, '') link!: string;
  @setting(asText, '') dlink!: string;
  @setting(asText, '') showIf!: string;
  @setting(asText, '') enableIf!: string;

  readonly settings: Record<string, unknown> = {};
  readonly kind = 'input';
  readonly widget: HTMLElement;
  readonly target: HTMLElement;
  generatedName = '';
  owner?: Owner;
  pinned = false;

  readonly #port: Port;
  readonly #disabling: ForeignDisabling;
  #name = '';
  /** The element's value when it was last heard from. */
  #value: unknown;
  #default: unknown;

  constructor(element: HTMLElement, port: Port) {
    this.widget = this.target = element;
    this.#port = port;
    this.#disabling = new ForeignDisabling(element);
    for (const name of READ_FROM_ATTRIBUTES) {
      const text = element.getAttribute(kebabCase(name));
      if (text !== null && holderOf(this, name) === this) Reflect.set(this, name, text);
    }
    // Frameworks set properties where an element has them.
    this.name ||= Reflect.get(element, 'name');
    this.keepAsDefault();
    port.listen(() => this.#refresh());
    Object.assign(element, { [ADAPTER]: this });
    if (element.matches(':defined')) return;
    whenUpgraded(element, () => {
      this.#refresh();
      this.keepAsDefault();
    });
  }

  get name(): string {
    return this.#name || nameFromDescription(this.description) || this.generatedName;
  }

  set name(name: string | null | undefined) {
    const old = this.name;
    this.#name = String(name ?? '');
    if (this.name !== old) reportProperty(this, 'name');
  }

  get value(): unknown {
    return this.#value;
  }

  get savedValue(): unknown {
    return UNSAVED_INPUTS.has(Reflect.get(this.widget, 'type')) ? undefined : this.value;
  }

  get form(): HTMLFormElement | null {
    return this.widget.closest('form');
  }

  /** Takes the element's present value as the one that a reset returns to. */
  keepAsDefault(): void {
    this.#default = this.#value = this.#port.get();
  }

  assign(value: unknown): boolean {
    this.#port.set(value ?? this.#default);
    this.#refresh();
    return true;
  }

  reset(): void {
    this.assign(undefined);
  }

  announce(value: unknown, old: unknown): void {
    if (same(value, old)) return;
    const change = { name: this.name, value, old };
    reportToOwner(this, { kind: 'changed', change });
    emit(this.widget, 'shao-change', change);
  }

  fail(error: unknown): void {
    raiseError(this.widget, error);
  }

  formEntries(): FormEntry[] {
    if (this.#disabling.active) return [];
    return [this.value ?? ''].flat().map((item) => [this.name, String(item)]);
  }

  disableBy(source: object, disabled: boolean): void {
    this.#disabling.set(source, disabled);
  }

  /** Shows a changed setting on the element. */
  applySetting(name: CommonProperty): void {
    const { widget } = this;
    if (name === 'visible') widget.style.display = this.visible ? '' : 'none';
    if (name === 'tooltip') widget.title = this.tooltip;
    if (name === 'disabled') this.disableBy(this, this.disabled);
    if (name === 'description') {
      widget.setAttribute('label' in widget ? 'label' : 'aria-label', this.description);
    }
    reportProperty(this, name);
  }

  #refresh(): void {
    const value = this.#port.get();
    if (same(value, this.#value)) return;
    batch(() => {
      valueWillChange(this);
      this.#value = value;
    });
  }
}
