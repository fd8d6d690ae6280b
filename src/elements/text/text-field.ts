import { css, type CSSResultGroup } from 'lit';
import { asFlag, asText } from '../../core/readers.js';
import { prop } from '../base/element.js';
import { replaceText, typingKey } from '../base/typing.js';
import { TextWidget } from './text-widget.js';

const styles = css`
  .box {
    width: 100%;
  }
  ::placeholder {
    color: inherit;
    opacity: 0.65;
  }
`;

/** The base of fields for typing text. */
export abstract class TextField extends TextWidget {
  static override styles: CSSResultGroup = [TextWidget.styles, styles];

  /** Text that shows while the field is empty. */
  @prop(asText, '') placeholder!: string;
  /** Whether the value changes with each key, or only on Enter and on leaving the field. */
  @prop(asFlag, true) continuousUpdate!: boolean;
  /** Whether a form needs some text in it. */
  @prop(asFlag, false) required!: boolean;

  /** The field holds typed text that is not the value yet. */
  #draft = false;
  #composing = false;

  /** @internal */
  handleEvent(event: Event): void {
    const { type } = event;
    const control = event.target as HTMLInputElement;
    const key = typingKey(event);
    if (type === 'input' || type === 'compositionend') {
      this.#composing = !!(event as InputEvent).isComposing;
      if (this.continuousUpdate) this.edit(control.value);
      else this.#draft = true;
    } else if (key === 'Escape') {
      // Keeps a dialog around the field open.
      if (this.revert() || this.#draft) event.preventDefault();
      this.discardDraft();
    } else if (type === 'blur' || (key === 'Enter' && control.localName === 'input')) {
      if (this.#draft) this.edit(control.value);
      this.discardDraft();
      this.commit();
    }
  }

  protected override discardDraft(): void {
    this.#draft = this.#composing = false;
    this.requestUpdate();
  }

  protected override updated(): void {
    const control = this.target as HTMLInputElement;
    if (this.#draft || this.#composing || control.value === this.value) return;
    replaceText(control, this.value, control.matches(':focus'));
  }
}
