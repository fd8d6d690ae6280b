import { css, html, type CSSResultGroup } from 'lit';
import { refuse } from '../../core/errors.js';
import { asFlag, asText } from '../../core/readers.js';
import { define, prop } from '../base/element.js';
import { waitForPicker } from '../base/picker.js';
import type { EnterRole } from '../base/submit.js';
import { controlHeight, inked } from '../base/theme.js';
import { replaceText, typingKey } from '../base/typing.js';
import { ShaoWidget } from '../base/widget.js';

const swatch = css`
  border: 0;
  border-radius: 3px;
`;

const styles = css`
  [type='color'].box {
    flex: none;
    width: 2.75em;
    height: ${controlHeight};
    padding: 3px;
    cursor: pointer;
    ${inked}
  }
  ::-webkit-color-swatch-wrapper {
    padding: 0;
  }
  ::-webkit-color-swatch {
    ${swatch}
  }
  ::-moz-color-swatch {
    ${swatch}
  }
  [part='readout'] {
    width: 100%;
  }
`;

let canvas: CanvasRenderingContext2D | undefined;

/** Any opaque CSS colour as `#rrggbb`. A canvas does the reading. */
function asColor(input: unknown): string {
  const text = asText(input).trim().toLowerCase();
  if (/^#[\da-f]{6}$/.test(text)) return text;
  canvas ??= document.createElement('canvas').getContext('2d')!;
  // A canvas ignores text that is no colour, so `transparent` stays and is refused below.
  canvas.fillStyle = 'transparent';
  canvas.fillStyle = text;
  return canvas.fillStyle[0] === '#' ? canvas.fillStyle : refuse(input, 'an opaque colour');
}

/** People also type or paste hex digits without their `#`. */
const asTypedColor = (text: string): string =>
  asColor(text.replace(/^\s*(?=([\da-f]{3}){1,2}\s*$)/i, '#'));

/**
 * A colour picker. It takes any opaque CSS colour, and its value is `#rrggbb`.
 *
 * @tagname shao-color
 * @csspart readout - The field that shows the colour as text and takes a typed one.
 */
export class ShaoColor extends ShaoWidget<string> {
  static override styles: CSSResultGroup = [ShaoWidget.styles, styles];

  /** Whether the value changes while the picker is open, or only when it closes. */
  @prop(asFlag, true) continuousUpdate!: boolean;

  #typing = false;

  /** @internal */
  override get enterRole(): EnterRole {
    return 'control';
  }

  protected override constrain(input: unknown): string {
    return asColor(input);
  }

  protected override fallback(): string {
    return '#000000';
  }

  protected override discardDraft(): void {
    this.#typing = false;
    this.formControl.setBadInput('');
    this.requestUpdate();
  }

  protected override renderControl(): unknown {
    const name = this.accessibleName;
    return html`<input
        type="color"
        class="box"
        id="target"
        part="target"
        aria-label=${name}
        ?disabled=${this.inactive}
        @input=${this.#pick}
        @change=${this.#pick}
      /><input
        class="box"
        part="readout"
        autocomplete="off"
        spellcheck="false"
        aria-label="${name} value"
        aria-invalid=${!!this.formControl.badInput}
        ?disabled=${this.inactive}
        @input=${() => (this.#typing = true)}
        @keydown=${this.#type}
        @blur=${this.#type}
      />`;
  }

  protected override updated(): void {
    const [picker, field] = this.renderRoot.querySelectorAll('input');
    const { value } = this;
    if (!waitForPicker(this, picker!)) picker!.value = value;
    if (!this.#typing && field!.value !== value)
      replaceText(field!, value, field!.matches(':focus'));
  }

  #pick(event: Event): void {
    const { value } = event.target as HTMLInputElement;
    if (event.type === 'input' && !this.continuousUpdate) return;
    this.discardDraft();
    if (event.type === 'input') this.edit(value);
    else this.commit(value);
  }

  #type(event: Event): void {
    const key = typingKey(event);
    if (!this.#typing) return;
    if (key === 'Escape') {
      // Keeps a dialog around the field open.
      event.preventDefault();
      this.discardDraft();
    } else if (event.type === 'blur' || key === 'Enter') {
      this.#commitTyped((event.target as HTMLInputElement).value);
    }
  }

  #commitTyped(text: string): void {
    try {
      const color = asTypedColor(text);
      this.discardDraft();
      this.commit(color);
    } catch (error) {
      this.formControl.setBadInput((error as Error).message);
    }
  }
}

define('shao-color', ShaoColor);

declare global {
  interface HTMLElementTagNameMap {
    'shao-color': ShaoColor;
  }
}
