import { css, html, nothing, type CSSResultGroup } from 'lit';
import { messageOf } from '../../core/errors.js';
import { isInstance } from '../../core/instance.js';
import { asIs } from '../../core/readers.js';
import { buttonStyles } from '../base/button-styles.js';
import { define, prop, ShaoElement } from '../base/element.js';
import { errorStyles } from '../base/error-styles.js';
import { saveBlob } from '../base/save-file.js';
import { fieldStyles, gap, hostStyles } from '../base/theme.js';
import { blobOf, sizeText } from './file-content.js';

const styles = css`
  :host {
    flex: none;
    gap: ${gap};
  }
  button {
    gap: 0.5em;
    max-width: 100%;
    text-align: start;
  }
  svg {
    flex: none;
  }
  [aria-disabled='true'] {
    cursor: progress;
    opacity: 0.5;
    transition: opacity 0s 0.2s;
  }
  .size {
    color: color-mix(in srgb, currentColor 75%, transparent);
    font-size: 0.875em;
  }
  [part='error'] {
    width: 100%;
  }
`;

/** @internal How an output shows `download(...)` and a `File`. */
export class ShaoDownload extends ShaoElement {
  static override styles: CSSResultGroup = [
    hostStyles,
    fieldStyles,
    buttonStyles,
    errorStyles,
    styles,
  ];

  @prop(asIs, undefined, { attribute: false }) file?: { content: unknown; name: string };

  #busy = false;
  #error = '';

  protected override propertyChanged(): void {
    this.#error = '';
  }

  protected override render(): unknown {
    if (!this.file) return nothing;
    const { content, name } = this.file;
    // Not `disabled`, which would take the focus from the button.
    return html`<button class="box" aria-disabled=${this.#busy} @click=${this.#save}>
        <svg viewBox="0 0 14 14" aria-hidden="true">
          <path d="M6 0h2v6h3.5L7 10.5 2.5 6H6zM0 12h14v2H0z" />
        </svg>
        <span>Download <bdi>${name}</bdi></span>
      </button>
      ${isInstance(content, Blob) ? html`<bdi class="size">${sizeText(content.size)}</bdi>` : nothing}
      ${this.#error ? html`<pre part="error" role="alert">${this.#error}</pre>` : nothing}`;
  }

  async #save(): Promise<void> {
    if (this.#busy) return;
    const { content, name } = this.file!;
    this.#show(true);
    try {
      saveBlob(await blobOf(content, name), name);
      this.#show(false);
    } catch (cause) {
      const error = new Error(`${name} was not saved: ${messageOf(cause)}`, { cause });
      this.#show(false, error.message);
      this.fail(error);
    }
  }

  #show(busy: boolean, error = ''): void {
    this.#busy = busy;
    this.#error = error;
    this.requestUpdate();
  }
}

define('shao-download', ShaoDownload);
