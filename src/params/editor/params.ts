import { html, nothing, type CSSResultGroup } from 'lit';
import { refuse } from '../../core/errors.js';
import { isInstance } from '../../core/instance.js';
import { asFlag, asText } from '../../core/readers.js';
import { placeChildren } from '../../elements/base/children.js';
import { provideOwner } from '../../elements/base/context.js';
import { define, prop, ShaoElement } from '../../elements/base/element.js';
import { hostStyles } from '../../elements/base/theme.js';
import { tallInRow } from '../../elements/layout/styles.js';
import { isModel, type Model } from '../brand.js';
import type { Parameter } from '../parameter.js';
import type { Parameterized } from '../parameterized.js';
import { effect, untracked } from '../../core/signals.js';
import { Field } from './field.js';
import { editorStyles } from './styles.js';

const asModel = (input: unknown): Parameterized =>
  isModel(input) ? (input as Parameterized) : refuse(input, 'an instance of a Parameterized class');

const asPlace = (input: unknown): Element | string =>
  typeof input === 'string' || isInstance(input, Element)
    ? input
    : refuse(input, 'an element or an id');

const shownParameters = (model: Parameterized): Parameter[] =>
  Object.values(model.param)
    .filter(({ precedence }) => precedence >= 0)
    .sort((a, b) => a.precedence - b.precedence);

/**
 * Edits a parameter object, with a widget for each of its parameters.
 *
 * @tagname shao-params
 * @fires {Event} input - The user changed a parameter. The model has the new value.
 * @fires {Event} change - The user finished changing a parameter.
 * @csspart heading - The title above the widgets.
 * @csspart toggle - Each button that opens a sub-object.
 * @csspart error - The message of a refused value or a failed action.
 */
export class ShaoParams extends ShaoElement {
  static override styles: CSSResultGroup = [hostStyles, tallInRow, editorStyles];

  /** The model. Each of its widgets is a `::part(<name of the parameter>)`. */
  @prop(asModel, undefined, { attribute: false }) object?: Parameterized;
  /** A title above the widgets. */
  @prop(asText, '') heading!: string;
  /** Whether sub-objects start open, at every depth. */
  @prop(asFlag, false) expanded!: boolean;
  /** The element, or its id, in which sub-objects open. Default: below their own row. */
  @prop(asPlace) expandInto?: Element | string;

  /** @internal The element that `expandInto` names. */
  outside?: Element;

  #parent?: ShaoParams;
  #fields = new Map<string, Field>();
  #stop?: () => void;
  #missingId?: string;

  constructor() {
    super();
    // Its widgets belong to the model, and not to a dashboard around it.
    provideOwner(this);
  }

  /** @internal A model that is already open further up starts closed, or a cycle would open for ever. */
  startsOpen(model: Model): boolean {
    return this.expanded && this.object !== model && (this.#parent?.startsOpen(model) ?? true);
  }

  /** @internal */
  createSubEditor(): ShaoParams {
    const editor = new ShaoParams();
    editor.#parent = this;
    editor.setAttribute('exportparts', 'toggle,error');
    return editor;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A model that outlives this element must not hold on to it.
    this.#stop?.();
    for (const field of this.#fields.values()) field.release();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    // The widgets raise `shao-change` also while they are being set up, so it must not reach the
    // page. The model's `watch` tells of real changes.
    root.addEventListener('shao-change', (event) => event.stopPropagation());
    return root;
  }

  protected override render(): unknown {
    const { heading } = this;
    return html`<div
      class="group"
      role="group"
      aria-label=${heading || this.object?.name || nothing}
    >
      ${heading ? html`<div class="heading" part="heading">${heading}</div>` : nothing}
      <div class="fields"></div>
    </div>`;
  }

  protected override updated(): void {
    this.#stop?.();
    if (!this.isConnected) return;
    this.outside = this.#findOutside();
    const { object } = this;
    this.#stop = effect(() => {
      const parameters = object ? shownParameters(object) : [];
      untracked(() => this.#show(parameters));
    });
  }

  #show(parameters: Parameter[]): void {
    const old = this.#fields;
    this.#fields = new Map();
    for (const parameter of parameters) {
      const field = old.get(parameter.name) ?? new Field(this);
      old.delete(parameter.name);
      this.#fields.set(parameter.name, field);
      field.follow(parameter);
    }
    for (const field of old.values()) field.release();
    const rows = Array.from(this.#fields.values(), ({ element }) => element);
    placeChildren(this.renderRoot.querySelector('.fields')!, rows);
  }

  #findOutside(): Element | undefined {
    const place = this.expandInto;
    if (typeof place !== 'string') return place;
    const found = (this.getRootNode() as Document | ShadowRoot).getElementById(place);
    if (found) return found;
    if (document.readyState === 'loading') {
      document.addEventListener('DOMContentLoaded', () => this.requestUpdate());
    } else if (this.#missingId !== place) {
      this.#missingId = place;
      this.fail(`expandInto: there is no element with the id "${place}"`);
    }
    return undefined;
  }
}

define('shao-params', ShaoParams);

declare global {
  interface HTMLElementTagNameMap {
    'shao-params': ShaoParams;
  }
}
