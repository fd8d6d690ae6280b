import { css, html, type CSSResultGroup } from 'lit';
import { asOrientation, type Orientation } from '../../core/readers.js';
import { prop } from '../base/element.js';
import type { EnterRole } from '../base/submit.js';
import { SingleSelection } from './selection.js';

const styles = css`
  [part='target'] {
    display: flex;
    flex-wrap: wrap;
    min-width: 0;
  }
  [part='target'].vertical {
    flex-flow: column;
  }
  [part='option']:has(:disabled) {
    opacity: 0.5;
    cursor: not-allowed;
  }
  input:disabled {
    opacity: 1;
  }
`;

/**
 * One choice among native radio buttons.
 *
 * @csspart option - Each option.
 */
export abstract class RadioGroup extends SingleSelection {
  static override styles: CSSResultGroup = [SingleSelection.styles, styles];

  /** The way that the options run. */
  @prop(asOrientation, 'vertical') orientation!: Orientation;

  /** @internal */
  override get enterRole(): EnterRole {
    return 'control';
  }

  protected renderGroup(groupClass: string, optionClass: string): unknown {
    const { inactive } = this;
    return html`<div
      class="${this.orientation} ${groupClass}"
      part="target"
      role="radiogroup"
      aria-label=${this.accessibleName}
      @change=${this.#onChange}
    >
      ${this.list.labels.map(
        (label, index) =>
          html`<label class=${optionClass} part="option"
            ><input
              type="radio"
              name="option"
              value=${index}
              ?disabled=${inactive}
            />${label}</label
          >`,
      )}
    </div>`;
  }

  protected override updated(): void {
    const radio = this.renderRoot.querySelectorAll('input')[this.index];
    if (!radio) return;
    // Outside a page, WebKit does not clear a radio button when another of its group is checked.
    const old = this.renderRoot.querySelector<HTMLInputElement>('input:checked');
    if (old && old !== radio) old.checked = false;
    radio.checked = true;
  }

  #onChange(event: Event): void {
    this.commit(this.choose(Number((event.target as HTMLInputElement).value)));
  }
}
