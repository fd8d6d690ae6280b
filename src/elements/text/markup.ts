import { css, html, nothing, type CSSResultGroup } from 'lit';
import type { ShaoElement } from '../base/element.js';
import type { LazyModule } from '../base/lazy-module.js';
import { accent, radius, surface, track } from '../base/theme.js';
import { StaticText } from './static-text.js';

const styles = css`
  [part='target'] {
    overflow-x: auto;
    /* Keeps positioned content from covering the page. */
    contain: paint;
  }
  [part='target'] > :first-child {
    margin-top: 0;
  }
  [part='target'] > :last-child {
    margin-bottom: 0;
  }
  a {
    color: ${accent};
  }
  a:focus-visible {
    outline-offset: -2px;
  }
  img {
    max-width: 100%;
  }
  pre {
    padding: 0.5em 0.75em;
    border-radius: ${radius};
    background: ${surface};
    white-space: pre-wrap;
  }
  code {
    font:
      0.9em ui-monospace,
      monospace;
  }
  table {
    border: 0;
    border-collapse: collapse;
    overflow-wrap: normal;
  }
  th,
  td {
    padding: 0.25em 0.75em;
    border: solid ${track};
    border-width: 0 0 1px;
  }
  @media print {
    [part='target'] {
      overflow: visible;
    }
  }
`;

/** Removes the indent that all lines share, which Markdown would take for code. */
function dedent(text: string): string {
  const indents = text.match(/^[ \t]*(?=\S)/gm) ?? [];
  const shared = indents.reduce((least, indent) => Math.min(least, indent.length), text.length);
  return text.replace(/^[ \t]+/gm, (indent) => indent.slice(shared));
}

/** Turns the value into sanitised nodes. */
export type Converter = (source: string, host: ShaoElement) => DocumentFragment;

/** The base of widgets that show sanitised markup. Its libraries load when it first has some. */
export abstract class Markup extends StaticText {
  static override styles: CSSResultGroup = [StaticText.styles, styles];

  #source = '';
  #converter?: LazyModule<Converter>;
  #nodes?: DocumentFragment;

  protected abstract converterFor(source: string): LazyModule<Converter>;

  protected override willUpdate(): void {
    const source = this.value || dedent(this.textContent ?? '');
    if (source === this.#source) return;
    this.#source = source;
    // The last text may have needed another converter, which must not arrive after this one.
    const converter = this.converterFor(source);
    if (converter !== this.#converter) this.#converter?.forget(this);
    this.#converter = converter;
    this.renderWith(converter, (convert) => (this.#nodes = convert(source, this)));
  }

  protected override render(): unknown {
    return html`<div part="target" title=${this.tooltip || nothing}>${this.#nodes}</div>
      <slot hidden @slotchange=${() => this.requestUpdate()}></slot>`;
  }
}
