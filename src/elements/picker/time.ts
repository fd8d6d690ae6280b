import { asTime } from '../../core/dates.js';
import { asPositive, isBlank } from '../../core/readers.js';
import { define, prop } from '../base/element.js';
import { LazyModule } from '../base/lazy-module.js';
import { LazyView } from '../base/lazy-view.js';
import { TemporalWidget } from './temporal.js';

const views = new LazyModule('The picker', () => import('./time-view.js'));

/**
 * A picker of a time of day. Its value is `HH:MM`, `HH:MM:SS` or null.
 *
 * @tagname shao-time
 * @csspart field - The field.
 */
export class ShaoTime extends TemporalWidget<string | null> {
  /** The earliest time. */
  @prop(asTime, '') min!: string;
  /** The latest time. */
  @prop(asTime, '') max!: string;
  /** The field's step, in seconds. Unless it is whole minutes, the value always has seconds. */
  @prop(asPositive, 60) step!: number;

  readonly #view = new LazyView(this, views);

  protected override constrain(input: unknown): string | null {
    if (isBlank(input)) return null;
    let time = asTime(input);
    if (time < this.min) time = this.min;
    if (this.max && time > this.max) time = this.max;
    return this.step % 60 ? time.padEnd(8, ':00') : time;
  }

  protected override discardDraft(): void {
    this.#view.current?.discardDraft?.();
  }

  protected override renderControl(): unknown {
    return this.#view.renderInTarget();
  }
}

define('shao-time', ShaoTime);

declare global {
  interface HTMLElementTagNameMap {
    'shao-time': ShaoTime;
  }
}
