import { asDay, dayText } from '../../core/dates.js';
import { clamp } from '../../core/numbers.js';
import { asFlag } from '../../core/readers.js';
import { prop } from '../base/element.js';
import type { EnterRole } from '../base/submit.js';
import { ShaoWidget } from '../base/widget.js';

export const LAST_DAY = '9999-12-31';

export const asDayText = (input: unknown): string => dayText(asDay(input));

/** The base of the pickers of days and times, which the user can leave empty. */
export abstract class TemporalWidget<T> extends ShaoWidget<T> {
  /** The bounds are texts that sort as their times do. Empty text is no bound. */
  abstract min: string;
  abstract max: string;
  /** Whether keys change the value at each whole entry, or only on Enter and on leaving the field. */
  @prop(asFlag, true) continuousUpdate!: boolean;
  /** Whether a form needs it filled in. */
  @prop(asFlag, false) required!: boolean;

  /** @internal */
  override get enterRole(): EnterRole {
    return 'control';
  }

  /** @internal */
  override get savedValue(): unknown {
    return this.formValues()[0] || null;
  }

  /** The Date that `read` makes of the input, within the bounds. Null for empty input. */
  protected constrainDate(input: unknown, read = asDay): Date | null {
    if (!input && input !== 0) return null;
    const [min, max] = [Date.parse(this.min || '0001-01-01'), Date.parse(this.max || LAST_DAY)];
    return new Date(clamp(+read(input), min, max));
  }

  protected override isValue(input: unknown): boolean {
    return input !== undefined;
  }

  protected override settingsProblem(): string | undefined {
    return this.max && this.min > this.max ? `min ${this.min} is after max ${this.max}` : undefined;
  }
}
