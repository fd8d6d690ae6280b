import { asColorMap } from '../../core/color-maps.js';
import { define } from '../base/element.js';
import { LazyModule } from '../base/lazy-module.js';
import { LazyView } from '../base/lazy-view.js';
import type { EnterRole } from '../base/submit.js';
import { ShaoWidget } from '../base/widget.js';

const views = new LazyModule('The picker', () => import('./colormap-view.js'));

/**
 * A picker of a colour scheme. Its value is the scheme's name, with `_r` when it is reversed.
 *
 * @tagname shao-colormap
 * @csspart field - The box around the chosen scheme.
 * @csspart swatch - The colours of a scheme.
 * @csspart reverse - The button that reverses the scheme.
 * @csspart list - The list that opens.
 * @csspart option - Each row of the list.
 */
export class ShaoColorMap extends ShaoWidget<string> {
  readonly #view = new LazyView(this, views);

  /** @internal */
  override get enterRole(): EnterRole {
    return 'control';
  }

  protected override constrain(input: unknown): string {
    return asColorMap(input);
  }

  protected override fallback(): string {
    return 'viridis';
  }

  protected override discardDraft(): void {
    this.#view.current?.discardDraft?.();
  }

  protected override renderControl(): unknown {
    return this.#view.renderInTarget();
  }
}

define('shao-colormap', ShaoColorMap);

declare global {
  interface HTMLElementTagNameMap {
    'shao-colormap': ShaoColorMap;
  }
}
