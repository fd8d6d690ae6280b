import { css, html, nothing, type CSSResultGroup } from 'lit';
import { define } from '../base/element.js';
import { accent, gap, track } from '../base/theme.js';
import { isLocked, isWithdrawn, Pages } from './pages.js';

const styles = css`
  [role='tablist'] {
    display: flex;
    flex-wrap: wrap;
    box-shadow: inset 0 -1px ${track};
  }
  button {
    padding: 0.125em 0.75em;
  }
  [aria-selected='true'] {
    padding-bottom: calc(0.125em - 2px);
    border-bottom: 2px solid;
    color: ${accent};
  }
  [part='panel'] {
    padding-top: calc(1.5 * ${gap});
  }
`;

/**
 * Shows one child at a time, under a row of tabs. Its value is the index of the open one.
 *
 * @tagname shao-tabs
 */
export class ShaoTabs extends Pages<number> {
  static override styles: CSSResultGroup = [Pages.styles, styles];

  protected override render(): unknown {
    const { pages, pageTitles: titles } = this;
    return html`<div part="target" title=${this.tooltip || nothing}>
      <div role="tablist" aria-label=${this.description || nothing} ?hidden=${!titles.length}>
        ${titles.map(
          (title, index) =>
            html`<button
              part="header"
              role="tab"
              id="tab${index}"
              tabindex=${index === this.value ? 0 : -1}
              aria-selected=${index === this.value}
              aria-controls="panel${index}"
              ?hidden=${isWithdrawn(pages[index])}
              ?disabled=${this.inactive || isLocked(pages[index])}
              @click=${() => this.commit(index)}
              @keydown=${this.#onKeydown}
            >
              ${title}
            </button>`,
        )}
      </div>
      ${titles.map(
        (_, index) =>
          html`<div
            part="panel"
            role="tabpanel"
            id="panel${index}"
            tabindex="0"
            aria-labelledby="tab${index}"
            ?hidden=${index !== this.value}
          >
            <slot></slot>
          </div>`,
      )}
    </div>`;
  }

  #onKeydown(event: KeyboardEvent): void {
    const keys: [string, string] = ['ArrowLeft', 'ArrowRight'];
    if (getComputedStyle(this).direction === 'rtl') keys.reverse();
    const index = this.moveFocus(event, ...keys);
    if (index !== undefined) this.commit(index);
  }
}

define('shao-tabs', ShaoTabs);

declare global {
  interface HTMLElementTagNameMap {
    'shao-tabs': ShaoTabs;
  }
}
