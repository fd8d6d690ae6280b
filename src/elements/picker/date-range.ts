import { dayText } from '../../core/dates.js';
import { refuse } from '../../core/errors.js';
import { asList } from '../../core/literal.js';
import { define, prop } from '../base/element.js';
import { LazyModule } from '../base/lazy-module.js';
import { LazyView } from '../base/lazy-view.js';
import { asDayText, TemporalWidget } from './temporal.js';

const views = new LazyModule('The picker', () => import('./date-range-view.js'));

/**
 * A picker of two days, `[from, to]`. Each is a Date at midnight UTC, or null for an open end.
 *
 * @tagname shao-date-range
 * @csspart field - The field of each end.
 */
export class ShaoDateRange extends TemporalWidget<[from: Date | null, to: Date | null]> {
  /** The earliest day, as `YYYY-MM-DD`. */
  @prop(asDayText, '') min!: string;
  /** The latest day, as `YYYY-MM-DD`. */
  @prop(asDayText, '') max!: string;

  readonly #view = new LazyView(this, views);

  /**
   * The two days. Each can also be set as `YYYY-MM-DD`.
   * @attr value
   */
  override get value(): [from: Date | null, to: Date | null] {
    return super.value;
  }

  override set value(value: readonly (Date | string | null)[] | null | undefined) {
    this.assign(value);
  }

  /** @internal */
  override get savedValue(): unknown {
    return this.formValues().map((day) => day || null);
  }

  /** @internal */
  override formValues(): string[] {
    return this.value.map(dayText);
  }

  protected override constrain(input: unknown): [Date | null, Date | null] {
    const ends = asList(input || this.fallback());
    const [from = null, to = null] = ends.map((end) => this.constrainDate(end));
    if (ends.length !== 2 || (from && to && from > to)) refuse(input, 'two dates in order');
    return [from, to];
  }

  protected override fallback(): [Date | null, Date | null] {
    return [null, null];
  }

  protected override discardDraft(): void {
    this.#view.current?.discardDraft?.();
  }

  protected override renderControl(): unknown {
    return this.#view.renderInTarget();
  }
}

define('shao-date-range', ShaoDateRange);

declare global {
  interface HTMLElementTagNameMap {
    'shao-date-range': ShaoDateRange;
  }
}
