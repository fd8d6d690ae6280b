import { css } from 'lit';
import { accent, gap, track } from '../../elements/base/theme.js';

const styles = css`
  progress {
    display: block;
    width: 100%;
    height: 4px;
    overflow: hidden;
    border: 0;
    border-radius: 2px;
    background: ${track};
    appearance: none;
  }
  ::-webkit-progress-bar {
    background: none;
  }
  ::-webkit-progress-value {
    background: ${accent};
  }
  ::-moz-progress-bar {
    background: ${accent};
  }
  @media (forced-colors: active) {
    progress {
      appearance: auto;
    }
  }
`;

// The output's own bar would run just below, and tell less.
const withoutBusyBar = css`
  [part='output']::part(busy) {
    display: none;
  }
`;

/** A run's progress, below a dashboard's widgets. Its shadow root keeps a host's styles off it. */
export class Progress {
  readonly #board: HTMLElement;
  readonly #element = document.createElement('div');
  readonly #bar = document.createElement('progress');

  constructor(board: HTMLElement) {
    this.#board = board;
    this.#bar.ariaLabel = 'Progress';
    const root = this.#element.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [styles.styleSheet!];
    root.append(this.#bar);
    // It lies in the gap below the widgets, so that nothing moves when it comes and goes.
    this.#element.style.marginBlock = `calc(-2px - ${gap} / 2)`;
  }

  show(fraction: number): void {
    this.#bar.value = fraction;
    if (this.#element.parentNode) return;
    this.#board.append(this.#element);
    this.#board.shadowRoot?.adoptedStyleSheets.push(withoutBusyBar.styleSheet!);
  }

  hide(): void {
    if (!this.#element.parentNode) return;
    this.#element.remove();
    const root = this.#board.shadowRoot;
    if (!root) return;
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter(
      (sheet) => sheet !== withoutBusyBar.styleSheet,
    );
  }
}
