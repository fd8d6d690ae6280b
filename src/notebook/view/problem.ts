import { html, nothing, render } from 'lit';
import { errorStyles } from '../../elements/base/error-styles.js';
import { gap } from '../../elements/base/theme.js';

/** Shows what went wrong outside a function, as an output shows a function's error. */
export class Problem {
  readonly element = document.createElement('div');
  readonly #root = this.element.attachShadow({ mode: 'open' });

  constructor() {
    this.#root.adoptedStyleSheets = [errorStyles.styleSheet!];
  }

  show(text: string): void {
    this.element.style.marginTop = text && gap.cssText;
    render(
      text ? html`<pre part="error" role="alert" dir="ltr">${text}</pre>` : nothing,
      this.#root,
    );
  }
}
