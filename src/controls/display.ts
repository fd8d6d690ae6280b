import { isPlainObject } from '../core/equal.js';
import { labelOf, OptionList, type Options } from '../core/options.js';
import { isForeign, type Member } from '../elements/base/member.js';
import { showNotice } from '../elements/base/notice.js';
import type { ShaoCombo } from '../elements/selection/combo.js';
import type { ForeignMember } from '../ports/foreign-member.js';

type Widget = Partial<{
  defaultValue: unknown;
  options: Options;
  placeholder: string;
  exempt: ReadonlySet<unknown>;
  min: number;
  max: number;
  whole: boolean;
  renderNow(): void;
}>;

const itemsOf = (value: unknown): unknown[] =>
  isPlainObject(value) ? Object.values(value) : [value].flat();

export const choosesSeveral = (widget: Element): boolean =>
  widget.localName === 'shao-sm' ||
  (widget.localName === 'shao-combo' && (widget as ShaoCombo).multiple);

/** Has a widget show what a property holds, even beyond its bounds or its options, and any message. */
export class Display {
  readonly #member: Member;
  readonly #widget: Widget;
  #isLocked = false;
  #awaitsDefault = false;
  #message = '';
  /** The options that were added for values which are not among the widget's own. */
  #extras: unknown[] = [];
  #notice?: HTMLElement;

  constructor(member: Member) {
    this.#member = member;
    this.#widget = member.widget as Widget;
  }

  get isLocked(): boolean {
    return this.#isLocked;
  }

  /** `originals` are values that the widget must also take back as they are. */
  show(value: unknown, originals: readonly unknown[]): void {
    const member = this.#member;
    if (!isForeign(member)) this.#allow([value, ...originals]);
    member.assign(value);
    if (this.#awaitsDefault) (member as ForeignMember).keepAsDefault();
    this.#awaitsDefault = false;
  }

  /** Call before `show`. */
  setDefault(value: unknown): void {
    // An element that is not ours can only keep the value that it has.
    this.#awaitsDefault = isForeign(this.#member);
    if (this.#awaitsDefault) return;
    this.#allow([value]);
    this.#widget.defaultValue = value;
  }

  lock(isLocked: boolean): void {
    if (isLocked !== this.#isLocked) this.#member.disableBy(this, (this.#isLocked = isLocked));
  }

  /** Empty text takes the message away. Tells whether it is a new one. */
  tell(message: string): boolean {
    if (message === this.#message) return false;
    this.#message = message;
    this.#notice?.remove();
    // The message goes into the widget's shadow root, which its first rendering makes.
    this.#widget.renderNow?.();
    this.#notice = message ? showNotice(this.#member.widget, message) : undefined;
    return true;
  }

  #allow(values: unknown[]): void {
    if (this.#widget.options) this.#offer(values);
    else if ('readoutFormat' in this.#widget) this.#exempt(values.flatMap(itemsOf));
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
    const isMultiple = choosesSeveral(this.#member.widget);
    // A combo box with a placeholder shows null as no choice.
    const isEmpty = (value: unknown): boolean => value === null && !!this.#widget.placeholder;
    const missing = [...new Set(isMultiple ? values.flat() : values)].filter(
      (value) => list.indexOf(value) < 0 && !isEmpty(value),
    );
    if (!missing.length && !this.#extras.length) return;
    this.#extras = missing.map((value) => [labelOf(value), value]);
    this.#widget.options = [...own, ...this.#extras];
  }
}
