import { html, nothing, render } from 'lit';
import { messageOf } from '../../core/errors.js';
import { effect, untracked } from '../../core/signals.js';
import type { ShaoWidget } from '../../elements/base/widget.js';
import { isModel, type Model } from '../brand.js';
import type { Parameter } from '../parameter.js';
import { controlsFor, type Control } from './controls.js';

/** What a row needs of the `<shao-params>` that holds it. */
export interface FieldHost {
  readonly expanded: boolean;
  /** The element in which sub-objects open, if not below their row. */
  readonly outside?: Element;
  startsOpen(model: Model): boolean;
  /** Makes a `<shao-params>` for a sub-object. */
  createSubEditor(): HTMLElement;
  fail(error: unknown): void;
}

// The icons of the button that opens a sub-object.
const CHEVRON = 'M6 3l5 5-5 5';
// Beside a dropdown, a chevron would look like a second dropdown.
const SLIDERS = 'M1.5 4.5h13M10.5 2v5M1.5 11.5h13M5.5 9v5';

/** One widget, which is told only of the properties that change. */
class BoundWidget {
  readonly widget: ShaoWidget;
  control?: Control;

  constructor(tag: string, name: string, edited: (bound: BoundWidget) => void) {
    this.widget = Object.assign(document.createElement(tag) as ShaoWidget, { name });
    this.widget.part.add(name);
    this.widget.addEventListener('input', () => edited(this));
  }

  show(control: Control): void {
    const { value, ...settings } = control.properties;
    for (const [key, setting] of Object.entries(settings)) {
      if (setting !== this.control?.properties[key]) Reflect.set(this.widget, key, setting);
    }
    // The value is always set, since the user or new bounds may have changed the widget's own.
    if (value !== undefined) this.widget.value = value;
    this.control = control;
  }
}

/**
 * The row of one parameter, and the editor of its sub-object. It is reused when the editor gets
 * another model, so that the focus stays and what is open stays open.
 */
export class Field {
  readonly element = document.createElement('div');

  readonly #host: FieldHost;
  #parameter!: Parameter;
  #bound: BoundWidget[] = [];
  #editor?: HTMLElement;
  /** Whether the user opened or closed the sub-object. Undefined until they do either. */
  #open?: boolean;
  #error = '';
  #stop?: () => void;

  constructor(host: FieldHost) {
    this.#host = host;
    this.element.className = 'field';
    this.element.dataset.shaoWrapper = '';
  }

  follow(parameter: Parameter): void {
    if (parameter !== this.#parameter) this.#error = '';
    this.#parameter = parameter;
    this.#stop?.();
    this.#stop = effect(() => this.#sync());
  }

  /** Stops following the parameter, and removes a sub-editor that it put in another element. */
  release(): void {
    this.#stop?.();
    this.#stop = undefined;
    if (this.#editor?.parentNode !== this.element) this.#editor?.remove();
  }

  #refresh(): void {
    if (this.#stop) this.follow(this.#parameter);
  }

  #sync(): void {
    const parameter = this.#parameter;
    const { name, label, doc, kind, value } = parameter;
    const controls = controlsFor(parameter);
    // Untracked, or the row would update for any parameter that a widget's listener happens to read.
    untracked(() => {
      this.#bound = controls.map((control, index) => {
        const kept = this.#bound[index];
        const bound =
          kept?.widget.localName === control.tag
            ? kept
            : new BoundWidget(control.tag, name, this.#edited);
        bound.show(control);
        return bound;
      });

      const model = isModel(value) ? value : undefined;
      const open = !!model && (this.#open ?? this.#host.startsOpen(model));
      const outside = open ? this.#host.outside : undefined;
      const editor = this.#editorFor(open ? model : undefined, outside);
      const alone = kind === 'object';
      const toggle = html`<button
        class=${alone ? 'toggle alone' : 'toggle'}
        part="toggle"
        title=${(alone ? doc : `${label} settings`) || nothing}
        aria-label=${alone ? nothing : `${label} settings`}
        aria-expanded=${open}
        ?disabled=${!model}
        @click=${() => this.#toggle(!open)}
      >
        <svg viewBox="0 0 16 16" aria-hidden="true">
          <path d=${alone ? CHEVRON : SLIDERS}></path>
        </svg>
        ${alone ? label : nothing}
      </button>`;
      render(
        html`<div class="row" data-shao-wrapper>
            <div class="widgets" data-shao-wrapper ?hidden=${alone}>
              ${this.#bound.map(({ widget }) => widget)}
            </div>
            ${alone || model ? toggle : nothing}
          </div>
          ${
            this.#error
              ? html`<p class="error" part="error" role="alert">${this.#error}</p>`
              : nothing
          }
          ${outside ? nothing : editor}`,
        this.element,
      );
      // This comes after `render`, which would remove an editor that was in this row before.
      if (editor && outside && editor.parentNode !== outside) outside.append(editor);
    });
  }

  #editorFor(model?: Model, outside?: Element): HTMLElement | undefined {
    if (!model) {
      this.#editor?.remove();
      this.#editor = undefined;
      return undefined;
    }
    this.#editor ??= this.#host.createSubEditor();
    const { label } = this.#parameter;
    // An editor that opens away from its row needs a heading to say what it edits.
    const heading = outside ? [...new Set([label, model.name])].join(': ') : '';
    return Object.assign(this.#editor, {
      object: model,
      heading,
      expanded: this.#host.expanded,
    });
  }

  #toggle(open: boolean): void {
    this.#open = open;
    this.#refresh();
  }

  readonly #edited = async ({ control, widget }: BoundWidget): Promise<void> => {
    const parameter = this.#parameter;
    const hadError = this.#error;
    this.#error = '';
    try {
      const running = control!.apply(widget.value);
      if (hadError) this.#refresh();
      await running;
    } catch (error) {
      if (parameter === this.#parameter) this.#error = messageOf(error);
      this.#refresh();
      this.#host.fail(error);
    }
  };
}
