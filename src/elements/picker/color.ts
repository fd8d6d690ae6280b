import { css, html, type CSSResultGroup } from 'lit';
import { asFlag } from '../../core/readers.js';
import { define, prop } from '../base/element.js';
import { LazyModule } from '../base/lazy-module.js';
import { LazyView } from '../base/lazy-view.js';
import { waitForPicker } from '../base/picker.js';
import type { EnterRole } from '../base/submit.js';
import { controlHeight, inked } from '../base/theme.js';
import { replaceText, typingKey } from '../base/typing.js';
import { ShaoWidget } from '../base/widget.js';
import { asColor } from './css-color.js';

const swatch = css`
  border: 0;
  border-radius: 3px;
  box-shadow: inset 0 0 0 1px var(--_divider, transparent);
`;

const styles = css`
  [type='color'].box {
    flex: none;
    width: 2.75em;
    height: ${controlHeight};
    padding: var(--_swatch-inset, 3px);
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

const opacityViews = new LazyModule('The opacity slider', () => import('./opacity-view.js'));

/** People also type or paste hex digits without their `#`. */
const asTypedColor = (text: string, alpha: boolean): string => {
  const bareDigits = alpha ? /^\s*(?=([\da-f]{3,4}){1,2}\s*$)/i : /^\s*(?=([\da-f]{3}){1,2}\s*$)/i;
  return asColor(text.replace(bareDigits, '#'), alpha);
};

/**
 * A colour picker. It takes any opaque CSS colour, and its value is `#rrggbb`. With `alpha` it
 * also takes translucent ones, and its value is `#rrggbbaa`.
 *
 * @tagname shao-color
 * @csspart readout - The field that shows the colour as text and takes a typed one.
 * @csspart opacity - The slider that `alpha` adds.
 */
export class ShaoColor extends ShaoWidget<string> {
  static override styles: CSSResultGroup = [ShaoWidget.styles, styles];

  /** Whether the value changes while the picker is open, or only when it closes. */
  @prop(asFlag, true) continuousUpdate!: boolean;
  /** Whether the colour has an opacity, which the user can set. */
  @prop(asFlag, false) alpha!: boolean;

  readonly #opacity = new LazyView(this, opacityViews);
  #typing = false;

  /** @internal */
  override get enterRole(): EnterRole {
    return 'control';
  }

  protected override constrain(input: unknown): string {
    return asColor(input, this.alpha);
  }

  protected override refit(value: string): string {
    return this.constrain(this.alpha ? value : value.slice(0, 7));
  }

  protected override fallback(): string {
    return this.constrain('#000000');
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
      />${this.alpha ? this.#opacity.render() : undefined}<input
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
    const [picker, field] = this.renderRoot.querySelectorAll<HTMLInputElement>('.box');
    const { value } = this;
    if (!waitForPicker(this, picker!)) picker!.value = value.slice(0, 7);
    if (!this.#typing && field!.value !== value)
      replaceText(field!, value, field!.matches(':focus'));
  }

  #pick(event: Event): void {
    // The native picker knows no opacity, so the colour keeps the one that it has.
    const value = (event.target as HTMLInputElement).value + this.value.slice(7);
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
      const color = asTypedColor(text, this.alpha);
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
