import { batch, linkHooks, willChange } from '../../core/changes.js';
import { same } from '../../core/equal.js';
import { asText } from '../../core/readers.js';
import { ShaoComponent, type FormEntry } from '../base/component.js';
import { define, prop } from '../base/element.js';
import { foreignTags } from './adopt.js';

function findAccessor(object: object | null, property: string): PropertyDescriptor | undefined {
  return object
    ? (Object.getOwnPropertyDescriptor(object, property) ??
        findAccessor(Object.getPrototypeOf(object) as object | null, property))
    : undefined;
}

/** Stands in a dashboard for an element that is not ours. It is never in the page itself. */
export class ForeignProxy extends ShaoComponent {
  @prop(asText, '') link!: string;
  @prop(asText, '') dlink!: string;

  #element!: HTMLElement;
  #property = 'value';
  /** The value when last looked at. */
  #known: unknown;
  #default: unknown;

  /** Reads and writes the element's value as a link does, and hears when it changes. */
  attach(element: HTMLElement): this {
    const { property, event } = foreignTags.get(element.localName) ?? {};
    const { type } = element as HTMLInputElement;
    const native = { checkbox: 'checked', number: 'valueAsNumber', range: 'valueAsNumber' }[type];
    this.#element = element;
    this.#property = property ?? (element.localName === 'input' && native ? native : 'value');
    for (const name of ['input', 'change', event]) {
      if (name) element.addEventListener(name, () => this.#refresh());
    }
    for (const name of ['name', 'mode', 'link', 'dlink'] as const) {
      if (element.hasAttribute(name)) this[name] = element.getAttribute(name) as never;
    }
    // Frameworks set properties where an element has them.
    this.name ||= (element as HTMLInputElement).name;
    this.start();
    // Until it is upgraded the element has no value to read, and no setter to watch.
    if (!element.matches(':defined')) {
      void customElements.whenDefined(element.localName).then(() => {
        customElements.upgrade(element);
        this.#refresh();
        this.start();
      });
    }
    return this;
  }

  /** Takes the element's value as the default, and starts to notice assignments to it. */
  start(): void {
    const element = this.#element;
    this.#default = this.#known = this.#read();
    const accessor = findAccessor(Object.getPrototypeOf(element) as object, this.#property);
    if (!accessor?.set || !foreignTags.has(element.localName)) return;
    Object.defineProperty(element, this.#property, {
      ...accessor,
      configurable: true,
      set: (value) => {
        accessor.set!.call(element, value);
        this.#refresh();
      },
    });
  }

  get value(): unknown {
    return this.#known;
  }

  set value(value: unknown) {
    this.assign(value);
  }

  override get widget(): HTMLElement {
    return this.#element;
  }

  override get target(): HTMLElement {
    return this.#element;
  }

  override get form(): HTMLFormElement | null {
    return this.#element.closest('form');
  }

  get savedValue(): unknown {
    const { type } = this.#element as HTMLInputElement;
    return type === 'password' || type === 'file' ? undefined : this.value;
  }

  assign(value: unknown): boolean {
    Reflect.set(this.#element, this.#property, value ?? this.#default);
    this.#refresh();
    return true;
  }

  reset(): void {
    this.assign(undefined);
  }

  formEntries(): FormEntry[] {
    return this.inactive ? [] : [this.value ?? ''].flat().map((item) => [this.name, String(item)]);
  }

  override dispatchEvent(event: Event): boolean {
    return this.#element.dispatchEvent(event);
  }

  protected override propertyChanged(name: string): void {
    super.propertyChanged(name);
    const element = this.#element;
    if (name === 'visible') element.style.display = this.visible ? '' : 'none';
    else if (name === 'tooltip') element.title = this.tooltip;
    else if (/^(disabled|inactive)$/.test(name)) Reflect.set(element, 'disabled', this.inactive);
    else if (name === 'description') {
      element.setAttribute('label' in element ? 'label' : 'aria-label', this.description);
    }
  }

  #read(): unknown {
    return Reflect.get(this.#element, this.#property);
  }

  #refresh(): void {
    if (same(this.#known, this.#read())) return;
    batch(() => {
      willChange(this);
      this.owner?.willChange();
      this.#known = this.#read();
      linkHooks.changed?.(this, 'value');
    });
  }
}

define('shao-proxy', ForeignProxy);
