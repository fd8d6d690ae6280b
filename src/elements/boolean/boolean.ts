import type { CSSResultGroup } from 'lit';
import { asBoolean } from '../../core/readers.js';
import { compactStyles } from '../base/compact-styles.js';
import { ShaoWidget } from '../base/widget.js';

/** The base of widgets that are on or off. */
export abstract class BooleanWidget extends ShaoWidget<boolean> {
  static override styles: CSSResultGroup = [ShaoWidget.styles, compactStyles];

  /** @internal As a native checkbox submits. */
  override formValues(): string[] {
    return this.value ? ['on'] : [];
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    // A bare attribute means true, which is also how servers render `value={true}`.
    super.attributeChangedCallback(name, old, name === 'value' && text === '' ? 'true' : text);
  }

  protected override constrain(input: unknown): boolean {
    return asBoolean(input);
  }

  protected override fallback(): boolean {
    return false;
  }
}
