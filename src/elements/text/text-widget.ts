import { asText } from '../../core/readers.js';
import { ShaoWidget } from '../base/widget.js';

/** The base of widgets whose value is text, for which empty text is a value too. */
export abstract class TextWidget extends ShaoWidget<string> {
  protected override isValue(input: unknown): boolean {
    return input !== undefined && input !== null;
  }

  protected override constrain(input: unknown): string {
    return asText(input);
  }

  protected override fallback(): string {
    return '';
  }
}
