import type { CSSResultGroup } from 'lit';
import { asFlag, asPositive } from '../../core/readers.js';
import { define, prop } from '../base/element.js';
import type { EnterRole } from '../base/submit.js';
import { fillSelect, renderSelect, selectStyles } from './native-select.js';
import { Selection } from './selection.js';

/**
 * A list with any number of choices. Its value is an array of the chosen options.
 *
 * @tagname shao-sm
 */
export class ShaoSelectMultiple extends Selection<unknown[]> {
  static override styles: CSSResultGroup = [Selection.styles, selectStyles];

  /** How many options show at once, at most. */
  @prop(asPositive, 5) rows!: number;
  /** Whether a form needs at least one option chosen. */
  @prop(asFlag, false) required!: boolean;

  /** @internal */
  override get savedValue(): unknown {
    return this.value.map((value) => this.list.save(value));
  }

  /** @internal */
  override formValues(): string[] {
    return this.waiting ? [] : this.value.map((value) => this.list.text(value));
  }

  /** @internal */
  override get enterRole(): EnterRole {
    return 'control';
  }

  /** @internal */
  usableItems(saved: unknown[]): unknown[] {
    return this.refit(saved);
  }

  protected override constrain(input: unknown): unknown[] {
    return this.pickAll(input);
  }

  protected override refit(value: unknown[]): unknown[] {
    return this.pickKnown(value);
  }

  protected override fallback(): unknown[] {
    return [];
  }

  protected override renderControl(): unknown {
    const { values } = this.list;
    return renderSelect({
      name: this.accessibleName,
      widget: this,
      rows: Math.min(this.rows, values.length || 1),
      multiple: true,
      choose: ({ options }) => this.commit(values.filter((_, index) => options[index]!.selected)),
    });
  }

  protected override updated(): void {
    const { list } = this;
    const { options, selectedOptions } = fillSelect(this.target, list);
    const chosen = new Set(this.value.map((value) => list.indexOf(value)));
    const unmarked = new Set(chosen);
    // Options that are right stay untouched: one of two with the same value, and the anchor of a
    // Shift selection.
    for (const option of [...selectedOptions]) {
      const first = list.indexOf(list.values[option.index]);
      if (chosen.has(first)) unmarked.delete(first);
      else option.selected = false;
    }
    for (const index of unmarked) if (index >= 0) options[index]!.selected = true;
  }
}

define('shao-sm', ShaoSelectMultiple);

declare global {
  interface HTMLElementTagNameMap {
    'shao-sm': ShaoSelectMultiple;
  }
}
