import { html, nothing, render } from 'lit';
import { messageOf } from '../../core/errors.js';
import type { ShaoWidget } from '../../elements/base/widget.js';
import { isModel } from '../brand.js';
import type { Parameter } from '../parameter.js';
import type { Parameterized } from '../parameterized.js';
import { effect, untracked } from '../../core/signals.js';
import { controlsFor, type Control } from './controls.js';
import type { ShaoParams } from './params.js';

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
    // Always, since the user or new bounds may have taken the widget away from the model's value.
    if (value !== undefined) this.widget.value = value;
    this.control = control;
  }
}

/**
 * The row of one parameter, and the editor of its sub-object. It outlasts a change of model, so
 * that the focus stays and what is open stays open.
 */
export class Field {
  readonly element = document.createElement('div');

  readonly #host: ShaoParams;
  #parameter!: Parameter;
  #bound: BoundWidget[] = [];
  #editor?: ShaoParams;
  /** What the user chose with the toggle. */
  #open?: boolean;
  #error = '';
  #stop?: () => void;

  constructor(host: ShaoParams) {
    this.#host = host;
    this.element.className = 'field';
  }

  follow(parameter: Parameter): void {
    if (parameter !== this.#parameter) this.#error = '';
    this.#parameter = parameter;
    this.#stop?.();
    this.#stop = effect(() => this.#sync());
  }

  /** Lets go of the model, and takes back an editor that it put in another element. */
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
    // What widgets and listeners read as they are set is not this row's concern.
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
        html`<div class="row">
            <div class="widgets" ?hidden=${alone}>${this.#bound.map(({ widget }) => widget)}</div>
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
      // After rendering, which has by now taken it out of this row.
      if (editor && outside && editor.parentNode !== outside) outside.append(editor);
    });
  }

  #editorFor(model?: Parameterized, outside?: Element): ShaoParams | undefined {
    if (!model) {
      this.#editor?.remove();
      return (this.#editor = undefined);
    }
    this.#editor ??= this.#host.createSubEditor();
    const { label } = this.#parameter;
    // Away from its row, it has to say what it edits.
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
