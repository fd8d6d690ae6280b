import { css, html, nothing, type CSSResultGroup } from 'lit';
import { define } from '../base/element.js';
import { radius, track } from '../base/theme.js';
import { disclosureStyles } from './header-styles.js';
import { isLocked, isWithdrawn, Pages } from './pages.js';

const styles = css`
  [part='target'] {
    border: 1px solid ${track};
    border-radius: ${radius};
  }
  button:not([hidden]) ~ button {
    border-top: 1px solid ${track};
  }
  button {
    padding: 0.125em 0.75em;
  }
  [part='panel'] {
    padding: 0.25em 0.75em 0.75em;
  }
`;

/**
 * Shows one child at a time, each under its own header. Its value is the index of the open one,
 * or null when all are closed.
 *
 * @tagname shao-accordion
 */
export class ShaoAccordion extends Pages<number | null> {
  static override styles: CSSResultGroup = [Pages.styles, disclosureStyles, styles];

  protected override isValue(input: unknown): boolean {
    return input === null || super.isValue(input);
  }

  protected override constrain(input: unknown): number | null {
    return [null, 'null', 'None'].includes(input as string) ? null : super.constrain(input);
  }

  /** @internal */
  protected override insteadOf(): null {
    return null;
  }

  protected override render(): unknown {
    const { pages } = this;
    return html`<div part="target" title=${this.tooltip || nothing}>
      ${this.pageTitles.map(
        (title, index) =>
          html`<button
              part="header"
              id="header${index}"
              aria-expanded=${index === this.value}
              aria-controls="panel${index}"
              ?hidden=${isWithdrawn(pages[index])}
              ?disabled=${this.inactive || isLocked(pages[index])}
              @click=${() => this.commit(index === this.value ? null : index)}
              @keydown=${(event: KeyboardEvent) => this.moveFocus(event, 'ArrowUp', 'ArrowDown')}
            >
              ${title}
            </button>
            <div
              part="panel"
              role="group"
              id="panel${index}"
              aria-labelledby="header${index}"
              ?hidden=${index !== this.value}
            >
              <slot></slot>
            </div>`,
      )}
    </div>`;
  }
}

define('shao-accordion', ShaoAccordion);

declare global {
  interface HTMLElementTagNameMap {
    'shao-accordion': ShaoAccordion;
  }
}
