import { asMode, ShaoComponent, type Kind, type Mode } from '../base/component.js';
import { prop } from '../base/element.js';
import { ShaoWidget } from '../base/widget.js';

/** The base of widgets that hold others. Disabling one disables what is in it. */
export abstract class Container<T> extends ShaoWidget<T> {
  /** How its dashboard treats it. */
  @prop(asMode, 'passive') override mode!: Mode;

  #disabled: ShaoComponent[] = [];
  #watcher?: MutationObserver;

  /** @internal */
  override get kind(): Kind {
    return 'static';
  }

  override focus(options?: FocusOptions): void {
    focusFirst(this.#components(), options);
  }

  protected override activate(): void {}

  /** @internal Call when children may have come or gone. */
  passDisabled(): void {
    for (const component of this.#disabled) component.disableBy(this, false);
    this.#disabled = this.disabled ? this.#components() : [];
    for (const component of this.#disabled) component.disableBy(this, true);
  }

  protected override propertyChanged(name: string): void {
    super.propertyChanged(name);
    if (name !== 'disabled') return;
    this.passDisabled();
    this.#watcher ??= new MutationObserver(() => this.passDisabled());
    if (this.disabled) this.#watcher.observe(this, { childList: true, subtree: true });
    else this.#watcher.disconnect();
  }

  #components(): ShaoComponent[] {
    return [...this.querySelectorAll('*')].filter((child) => child instanceof ShaoComponent);
  }
}

/** Gives focus to the first component that takes it. */
export function focusFirst(components: ShaoComponent[], options?: FocusOptions): void {
  components.some(({ widget, kind }) => {
    if (kind !== 'static') widget.focus(options);
    return widget.matches(':focus-within');
  });
}
