import { asFlag, asText, isBlank } from '../../core/readers.js';
import { define, prop } from '../base/element.js';
import { LazyModule } from '../base/lazy-module.js';
import { LazyView } from '../base/lazy-view.js';
import type { EnterRole } from '../base/submit.js';
import { SingleSelection } from './selection.js';

const views = new LazyModule('The list', () => import('./combo-view.js'));

/**
 * A searchable list. Its value is the chosen option, or with `multiple` an array of them.
 *
 * @tagname shao-combo
 * @csspart field - The box around the text and the chips.
 * @csspart chip - Each chosen option that shows, with `multiple`.
 * @csspart list - The list that opens.
 * @csspart option - Each row of the list.
 */
export class ShaoCombo extends SingleSelection {
  /** Whether any number of options can be chosen. */
  @prop(asFlag, false) multiple!: boolean;
  /** Shown while nothing is chosen. With it, a single choice starts as null and can be cleared. */
  @prop(asText, '') placeholder!: string;
  /** Whether a form needs an option chosen. */
  @prop(asFlag, false) required!: boolean;

  readonly #view = new LazyView(this, views);

  /** @internal */
  override get enterRole(): EnterRole {
    return 'control';
  }

  /** @internal */
  override get savedValue(): unknown {
    if (!this.multiple) return super.savedValue;
    return [this.value].flat().map((value) => this.list.save(value));
  }

  /** @internal */
  override formValues(): string[] {
    if (!this.multiple || this.waiting) return super.formValues();
    return [this.value].flat().map((value) => this.list.text(value));
  }

  /** @internal */
  usableItems(saved: unknown[]): unknown[] {
    return this.pickKnown(saved);
  }

  protected override isValue(input: unknown): boolean {
    return this.placeholder ? input !== undefined : super.isValue(input);
  }

  protected override constrain(input: unknown): unknown {
    if (isBlank(input) && !super.isValue(input)) return this.fallback();
    return this.multiple ? this.pickAll(input) : super.constrain(input);
  }

  protected override refit(value: unknown): unknown {
    const items = [value ?? []].flat();
    if (this.multiple) return this.pickKnown(items);
    // The first of several choices stays when `multiple` is turned off.
    return super.refit(this.waiting || this.list.find(value) >= 0 ? value : items[0]);
  }

  protected override fallback(): unknown {
    if (this.multiple) return [];
    return this.placeholder ? null : super.fallback();
  }

  protected override discardDraft(): void {
    this.#view.current?.discardDraft?.();
  }

  protected override renderControl(): unknown {
    return this.#view.renderInTarget();
  }
}

define('shao-combo', ShaoCombo);

declare global {
  interface HTMLElementTagNameMap {
    'shao-combo': ShaoCombo;
  }
}
