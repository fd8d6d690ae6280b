import { css, html, nothing, type CSSResultGroup } from 'lit';
import { refuse } from '../../core/errors.js';
import { isInstance } from '../../core/instance.js';
import { asList } from '../../core/literal.js';
import { asFlag, asText } from '../../core/readers.js';
import { define, prop } from '../base/element.js';
import { accent } from '../base/theme.js';
import { ShaoWidget } from '../base/widget.js';

const styles = css`
  .box {
    position: relative;
    display: grid;
    align-items: center;
    width: 100%;
    padding-block: 0.125em;
    border-style: dashed;
  }
  .box:has(:focus-visible),
  .over {
    outline: 2px solid ${accent};
    outline-offset: -1px;
  }
  .box:has(:disabled) {
    opacity: 0.5;
  }
  input,
  input:disabled {
    position: absolute;
    inset: 0;
    width: 100%;
    opacity: 0;
    cursor: pointer;
  }
`;

/** Whether a file fits an `accept` list. The browser checks only in its own dialog. */
function accepts(accept: string, { name, type }: File): boolean {
  return accept.split(',').some((entry) => {
    const pattern = entry.trim().toLowerCase();
    if (pattern[0] === '.') return name.toLowerCase().endsWith(pattern);
    return pattern.includes('*') ? type.startsWith(pattern.split('*')[0]!) : type === pattern;
  });
}

/**
 * Takes files from a dialog or by drop. Its value is an array of `File`s.
 *
 * @tagname shao-file
 */
export class ShaoFile extends ShaoWidget<File[]> {
  static override styles: CSSResultGroup = [ShaoWidget.styles, styles];

  /** Endings or media types that it takes, as on a native input: `.csv,image/*`. */
  @prop(asText, '') accept!: string;
  /** Whether it takes several files. */
  @prop(asFlag, false) multiple!: boolean;
  /** Whether a form needs a file in it. */
  @prop(asFlag, false) required!: boolean;

  #dragOver = false;

  /** @internal Files cannot be saved. */
  override get savedValue(): unknown {
    return undefined;
  }

  /** @internal */
  override formValues(): File[] {
    return this.value;
  }

  protected override constrain(input: unknown): File[] {
    const files = isInstance(input, File) ? [input] : asList(input);
    return files.every((file) => isInstance(file, File)) ? files : refuse(input, 'a list of files');
  }

  protected override fallback(): File[] {
    return [];
  }

  protected override discardDraft(): void {
    this.formControl.setBadInput('');
  }

  protected override activate(): void {
    this.focus();
    this.renderRoot.querySelector('input')!.click();
  }

  protected override renderControl(): unknown {
    const names = this.value.map((file) => file.name).join(', ');
    return html`<div
      class="box ${this.#dragOver ? 'over' : ''}"
      part="target"
      @dragover=${this.#onDrag}
      @dragleave=${this.#onDrag}
      @drop=${this.#onDrag}
    >
      <span id="names">${names || `Choose or drop ${this.multiple ? 'files' : 'a file'}`}</span>
      <input
        type="file"
        id="target"
        title=${this.tooltip}
        accept=${this.accept || nothing}
        aria-label=${this.accessibleName}
        aria-describedby="names"
        ?multiple=${this.multiple}
        ?disabled=${this.inactive}
        @change=${this.#onChoose}
      />
    </div>`;
  }

  #onChoose(event: Event): void {
    const input = event.target as HTMLInputElement;
    this.#take([...input.files!]);
    // Emptied, so that choosing the same file again, perhaps edited, is a change.
    input.value = '';
  }

  #onDrag(event: DragEvent): void {
    event.preventDefault();
    if (this.inactive) return;
    this.#dragOver = event.type === 'dragover';
    this.requestUpdate();
    if (event.type === 'drop') this.#take([...event.dataTransfer!.files]);
  }

  #take(files: File[]): void {
    if (!files.length) return;
    const wrong = files.find((file) => this.accept && !accepts(this.accept, file));
    const tooMany = files.length > 1 && !this.multiple ? 'Choose only one file' : '';
    const problem = wrong ? `${wrong.name} is not of the type ${this.accept}` : tooMany;
    this.formControl.setBadInput(problem);
    if (!problem) this.commit(files);
  }
}

define('shao-file', ShaoFile);

declare global {
  interface HTMLElementTagNameMap {
    'shao-file': ShaoFile;
  }
}
