import { refuse } from '../../core/errors.js';
import { clamp, decimals, finerStep } from '../../core/numbers.js';
import { formatNumber } from '../../core/number-text.js';
import { asNumber, asText } from '../../core/readers.js';
import { prop } from '../base/element.js';
import { LazyModule } from '../base/lazy-module.js';
import { ShaoWidget } from '../base/widget.js';

const formats = new LazyModule('The number format', () => import('d3-format'));

// d3-format would pad a number to any width that it is asked for.
const asFormat = (input: unknown): string =>
  /\d{3}/.test(asText(input)) ? refuse(input, 'a format of under 100 digits') : asText(input);

/** The default step between bounds that steps of 0.1 would give fewer than ten stops. */
export const stepForBounds = ({ min, max }: { min: number; max: number }): number | undefined =>
  finerStep(max - min, 0.1);

/** The base of widgets whose numbers lie between bounds. */
export abstract class BoundedWidget<T> extends ShaoWidget<T> {
  /** The lower bound. */
  @prop(asNumber, 0) min!: number;
  /** The upper bound. */
  @prop(asNumber, 100) max!: number;
  /** How the number is shown, as a d3-format specifier such as `.2f` or `$,.0f`. */
  @prop(asFormat, '') readoutFormat!: string;

  /** @internal Numbers that it takes as they are, to show what an object holds. */
  exempt?: ReadonlySet<unknown>;
  #format?: (value: number) => string;
  #boundsLength?: number;

  /** Whether its numbers are rounded to whole ones. */
  protected get whole(): boolean {
    return false;
  }

  /** The bounds that a value can reach. */
  protected get bounds(): [number, number] {
    return this.whole ? [Math.ceil(this.min), Math.floor(this.max)] : [this.min, this.max];
  }

  protected constrainNumber(input: unknown): number {
    if (this.exempt?.has(input)) return input as number;
    const number = asNumber(input);
    return clamp(this.whole ? Math.round(number) : number, ...this.bounds);
  }

  protected wholeStep(step: number): number {
    return this.whole ? Math.max(1, Math.round(step)) : step;
  }

  /** A number as it can be typed back. */
  protected plainText(value: number): string {
    const digits = decimals(stepForBounds(this) ?? 0.01);
    return formatNumber(value, Math.min(digits, decimals(value)));
  }

  protected text(value: number): string {
    return this.#format?.(value) ?? this.plainText(value);
  }

  /** The length of the longer text of the two bounds. */
  protected get boundsLength(): number {
    return (this.#boundsLength ??= Math.max(
      ...this.bounds.map((bound) => this.text(bound).length),
    ));
  }

  protected override settingsProblem(): string | undefined {
    return this.min > this.max ? `min ${this.min} is above max ${this.max}` : undefined;
  }

  protected override propertyChanged(name: string): void {
    this.#boundsLength = undefined;
    super.propertyChanged(name);
    if (name !== 'readoutFormat') return;
    this.#format = undefined;
    if (!this.readoutFormat) return;
    this.renderWith(formats, ({ format }) => {
      if (this.readoutFormat) this.#format = format(this.readoutFormat);
      this.#boundsLength = undefined;
    });
  }
}
