import { asMoment } from '../../core/dates.js';
import { asPositive } from '../../core/readers.js';
import { define, prop } from '../base/element.js';
import { LazyModule } from '../base/lazy-module.js';
import { LazyView } from '../base/lazy-view.js';
import { TemporalWidget } from './temporal.js';

const views = new LazyModule('The picker', () => import('./datetime-view.js'));

const asMomentText = (input: unknown): string => asMoment(input).toISOString();

/**
 * A picker of a moment, shown in local time. It takes a Date or ISO text, and its value is a Date or null.
 *
 * @tagname shao-datetime
 * @csspart field - The field.
 * @csspart zone - In an hour that the clocks repeat, the button that chooses between the two.
 */
export class ShaoDateTime extends TemporalWidget<Date | null> {
  /** The earliest moment. It reads back as ISO text in UTC. */
  @prop(asMomentText, '') min!: string;
  /** The latest moment. It reads back as ISO text in UTC. */
  @prop(asMomentText, '') max!: string;
  /** The field's step, in seconds. Unless it is whole minutes, the field shows seconds. */
  @prop(asPositive, 60) step!: number;

  readonly #view = new LazyView(this, views);

  /** @internal */
  override formValues(): string[] {
    return [this.value?.toISOString() ?? ''];
  }

  protected override constrain(input: unknown): Date | null {
    return this.constrainDate(input, asMoment);
  }

  protected override discardDraft(): void {
    this.#view.current?.discardDraft?.();
  }

  protected override renderControl(): unknown {
    return this.#view.renderInTarget();
  }
}

define('shao-datetime', ShaoDateTime);

declare global {
  interface HTMLElementTagNameMap {
    'shao-datetime': ShaoDateTime;
  }
}
