import { watchSetter, whenUpgraded } from './foreign-element.js';

/**
 * Disables an element that is not ours for as long as any source says so. That takes over its
 * `disabled` property, so what the page sets there is remembered, and put back afterwards.
 */
export class ForeignDisabling {
  readonly #element: Element;
  readonly #sources = new Set<object>();
  #disabledByPage = false;
  #watching = false;
  #writing = false;

  constructor(element: Element) {
    this.#element = element;
  }

  get active(): boolean {
    return this.#sources.size > 0;
  }

  set(source: object, disabled: boolean): void {
    const wasActive = this.active;
    if (disabled) this.#sources.add(source);
    else this.#sources.delete(source);
    if (this.active === wasActive) return;
    const starts = this.active;
    // Set before the upgrade, the property would hide the class's own setter.
    whenUpgraded(this.#element, () => (starts ? this.#takeOver() : this.#giveBack()));
  }

  get #isDisabled(): boolean {
    return !!Reflect.get(this.#element, 'disabled');
  }

  #takeOver(): void {
    this.#disabledByPage = this.#isDisabled;
    this.#write(true);
    if (this.#watching) return;
    this.#watching = true;
    watchSetter(this.#element, 'disabled', () => {
      if (this.active && !this.#writing) this.#takeOver();
    });
  }

  #giveBack(): void {
    if (!this.#disabledByPage) this.#write(false);
  }

  #write(disabled: boolean): void {
    this.#writing = true;
    try {
      Reflect.set(this.#element, 'disabled', disabled);
    } finally {
      this.#writing = false;
    }
  }
}
