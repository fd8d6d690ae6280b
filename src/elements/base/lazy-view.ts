import { html, nothing } from 'lit';
import type { LazyModule } from './lazy-module.js';
import type { Styles } from './sheets.js';
import type { ShaoWidget } from './widget.js';

interface ProtectedMembers {
  readonly accessibleName: string;
  edit(input: unknown): void;
  commit(...input: [unknown?]): void;
  revert(): boolean;
  discardDraft(): void;
  renderWith<T>(module: LazyModule<T>, use: (loaded: T) => void): void;
}

/** A widget as its view sees it: with the protected members that a subclass would draw it by. */
export type Hosting<Widget> = Omit<Widget, never> & HTMLElement & ProtectedMembers;

/** Draws a widget's control and handles its input. It may add itself to the widget as a controller. */
export interface View {
  render(): unknown;
  /** Forgets what the user has typed but not committed. */
  discardDraft?(): void;
}

export interface ViewModule {
  styles: readonly Styles[];
  /** Takes the widget. Each view declares the type that it needs of that. */
  createView(host: never): View;
}

/** Once a module is here, later widgets draw at once. */
const arrived = new Map<LazyModule<ViewModule>, ViewModule>();

/** A widget's view, whose code and styles load when the first such widget is drawn. */
export class LazyView {
  current?: View;
  readonly #host: Hosting<ShaoWidget>;
  readonly #views: LazyModule<ViewModule>;
  #asked = false;

  constructor(host: ShaoWidget, views: LazyModule<ViewModule>) {
    this.#host = host as never;
    this.#views = views;
  }

  /** The view's template, or undefined until it has come. */
  render(): unknown {
    if (!this.#asked) this.#load();
    return this.current?.render();
  }

  /**
   * The view inside the widget's target. Until the view has come, the target takes the focus for
   * it, and `height`, a CSS length, keeps its room.
   */
  renderInTarget(height = '0'): unknown {
    const host = this.#host;
    const content = this.render();
    const takesFocus = !content && host.kind === 'input' && !host.inactive;
    return html`<div
      part="target"
      role="group"
      aria-label=${host.accessibleName}
      tabindex=${takesFocus ? 0 : nothing}
    >
      ${content ?? html`<div .style="height:${height}"></div>`}
    </div>`;
  }

  #load(): void {
    this.#asked = true;
    const host = this.#host;
    const known = arrived.get(this.#views);
    if (known) return this.#use(known);
    host.renderWith(this.#views, (module) => {
      arrived.set(this.#views, module);
      this.#use(module);
      if (host.shadowRoot!.activeElement?.role === 'group') host.focus({ preventScroll: true });
    });
  }

  #use({ styles, createView }: ViewModule): void {
    this.#host.useStyles(styles);
    this.current = createView(this.#host as never);
  }
}
