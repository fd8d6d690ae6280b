import { isPlainObject } from '../core/equal.js';
import { labelOf, OptionList, type Options } from '../core/options.js';
import { isForeign, type Member } from '../elements/base/member.js';
import { showNotice } from '../elements/base/notice.js';
import { ForeignMember } from '../ports/foreign-member.js';

type Widget = Partial<{
  defaultValue: unknown;
  options: Options;
  exempt: ReadonlySet<unknown>;
  min: number;
  max: number;
  whole: boolean;
}>;

const itemsOf = (value: unknown): unknown[] =>
  isPlainObject(value) ? Object.values(value) : [value].flat();

/** Has a widget show what a property holds, even beyond its bounds or its options, and any message. */
export class Display {
  readonly #member: Member;
  readonly #widget: Widget;
  #hasDefault = false;
  /** The options that were added for values which are not among the widget's own. */
  #extras: unknown[] = [];
  #notice?: HTMLElement;

  constructor(member: Member) {
    this.#member = member;
    this.#widget = member.widget as Widget;
  }

  /** `originals` are values that the widget must also take back as they are. */
  show(value: unknown, originals: readonly unknown[]): void {
    const member = this.#member;
    const widget = this.#widget;
    const values = [value, ...originals];
    if (!isForeign(member) && widget.options) this.#offer(values);
    else if ('readoutFormat' in widget) this.#exempt(values.flatMap(itemsOf));
    if (!this.#hasDefault && !isForeign(member)) widget.defaultValue = value;
    member.assign(value);
    if (!this.#hasDefault && member instanceof ForeignMember) member.keepAsDefault();
    this.#hasDefault = true;
  }

  /** Empty text takes the message away. Tells whether it is a new one. */
  tell(message: string): boolean {
    if (message === (this.#notice?.textContent ?? '')) return false;
    this.#notice?.remove();
    // The message goes into the widget's shadow root, which its first rendering makes.
    void this.#member.target;
    this.#notice = message ? showNotice(this.#member.widget, message) : undefined;
    return true;
  }

  /** Only what does not fit, so that a bound which is moved later clamps as in any dashboard. */
  #exempt(numbers: unknown[]): void {
    const { min, max, whole } = this.#widget;
    const fits = (number: number): boolean =>
      (whole ? Number.isInteger : Number.isFinite)(number) && number >= min! && number <= max!;
    this.#widget.exempt = new Set(numbers.filter((number) => !fits(number as number)));
  }

  #offer(values: unknown[]): void {
    const options = this.#widget.options!;
    const all = Array.isArray(options) ? options : Object.entries(options);
    const own = all.filter((option) => !this.#extras.includes(option));
    const list = new OptionList(own);
    const isMultiple = this.#member.widget.localName === 'shao-sm';
    const missing = [...new Set(isMultiple ? values.flat() : values)].filter(
      (value) => list.indexOf(value) < 0,
    );
    if (!missing.length && !this.#extras.length) return;
    this.#extras = missing.map((value) => [labelOf(value), value]);
    this.#widget.options = [...own, ...this.#extras];
  }
}
