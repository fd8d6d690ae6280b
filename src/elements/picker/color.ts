import { css, html, type CSSResultGroup } from 'lit';
import { refuse } from '../../core/errors.js';
import { asFlag, asText } from '../../core/readers.js';
import { define, prop } from '../base/element.js';
import { controlHeight } from '../base/theme.js';
import { typingKey } from '../base/typing.js';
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
    picker!.value = this.value;
    if (!this.#typing) field!.value = this.value;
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
    if (key === 'Escape') this.discardDraft();
    if (!this.#typing || (event.type !== 'blur' && key !== 'Enter')) return;
    try {
      const color = asColor((event.target as HTMLInputElement).value);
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
