import { same } from '../../core/equal.js';
import { asList, looksLikeList } from '../../core/literal.js';
import { asOptions, OptionList, type Options } from '../../core/options.js';
import { isBlank } from '../../core/readers.js';
import { prop } from '../base/element.js';
import { ShaoWidget } from '../base/widget.js';

const NO_OPTIONS: Options = Object.freeze([]);

const isList = (input: unknown): boolean =>
  typeof input === 'string' ? looksLikeList(input) : Symbol.iterator in Object(input);

/** The base of widgets that choose among options. */
export abstract class Selection<T> extends ShaoWidget<T> {
  /** Values, `[label, value]` pairs or a label-to-value object. The attribute takes JSON or a Python literal. */
  @prop(asOptions, NO_OPTIONS) options!: Options;

  #list?: OptionList;

  protected get list(): OptionList {
    return (this.#list ??= new OptionList(this.options));
  }

  /** While there are no options, as when they are being fetched, the value waits for them. */
  protected get waiting(): boolean {
    return !this.list.values.length;
  }

  /** The options that a list, or one item, stands for. Throws if one is not there. */
  protected pickAll(input: unknown): unknown[] {
    const items = isList(input) ? asList(input) : [input];
    return this.waiting ? items : [...new Set(items.map((item) => this.list.pick(item)))];
  }

  /** As `pickAll`, but it leaves out what is not there. */
  protected pickKnown(items: unknown[]): unknown[] {
    return this.pickAll(items.filter((item) => this.waiting || this.list.find(item) >= 0));
  }

  protected override propertyChanged(name: string): void {
    if (name === 'options') this.#list = undefined;
    super.propertyChanged(name);
  }
}

/** The base of widgets that choose one option. */
export abstract class SingleSelection extends Selection<unknown> {
  /** The option that the user last chose, which tells apart options that have one value. */
  #chosen?: number;

  /** @internal */
  override get savedValue(): unknown {
    return this.list.save(this.value);
  }

  /** @internal */
  override formValues(): string[] {
    return this.waiting ? [] : [this.list.text(this.value)];
  }

  protected get index(): number {
    const { list, value } = this;
    const chosen = this.#chosen ?? Infinity;
    if (chosen < list.values.length && same(list.values[chosen], value)) return chosen;
    this.#chosen = undefined;
    return list.indexOf(value);
  }

  /** The value of the option that the user has chosen, to pass to `edit` or `commit`. */
  protected choose(index: number): unknown {
    this.#chosen = index;
    return this.list.values[index];
  }

  protected override discardDraft(): void {
    this.#chosen = undefined;
    this.requestUpdate();
  }

  protected override isValue(input: unknown): boolean {
    return !isBlank(input) || (input !== undefined && this.list.indexOf(input) >= 0);
  }

  protected override constrain(input: unknown): unknown {
    return this.waiting ? input : this.list.pick(input);
  }

  // The null of a widget that had no options gives way to the first one.
  protected override refit(value: unknown): unknown {
    return this.isValue(value) ? super.refit(value) : this.fallback();
  }

  protected override fallback(): unknown {
    return this.waiting ? null : this.list.values[0];
  }
}
