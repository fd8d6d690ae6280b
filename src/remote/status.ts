import { css, html, nothing, type CSSResultGroup } from 'lit';
import { buttonStyles, success } from '../elements/base/button-styles.js';
import { errorStyles } from '../elements/base/error-styles.js';
import * as theme from '../elements/base/theme.js';

const { accent, border, controlHeight, danger, gap, radius, surface } = theme;

export const statusStyles: CSSResultGroup = [
  theme.hostStyles,
  errorStyles,
  buttonStyles,
  css`
    [part='target'] {
      display: flex;
      align-items: center;
      gap: 0.5em;
      min-height: ${controlHeight};
    }
    [part='light'] {
      flex: none;
      width: 0.625em;
      height: 0.625em;
      border: 2px solid;
      border-radius: 50%;
      forced-color-adjust: none;
    }
    .idle,
    .busy {
      background: currentColor;
    }
    .idle {
      color: ${success};
    }
    .busy,
    .connecting {
      color: ${accent};
    }
    .disconnected {
      color: ${danger};
    }
    [part='status'] {
      white-space: nowrap;
    }
    progress {
      flex: 1;
      min-width: 0;
      max-width: 12em;
      accent-color: ${accent};
    }
    button {
      flex: none;
      min-height: 24px;
      margin-inline-start: auto;
      border: 1px solid ${border};
      border-radius: ${radius};
      background: ${surface};
      color: inherit;
      font: inherit;
      font-size: 0.875em;
    }
    [part='error'] {
      margin-top: ${gap};
    }
  `,
];

export type KernelStatus = 'connecting' | 'busy' | 'idle' | 'disconnected';

export interface StatusView {
  status: KernelStatus;
  /** The status in words. */
  text: string;
  error: string;
  progress?: number;
  action?: { label: string; run(): void };
}

// Busy and idle follow each move of a slider, so they are not announced.
export const renderStatus = ({ status, text, error, progress, action }: StatusView): unknown =>
  html`<div part="target">
      <span part="light" class=${status}></span>
      <span part="status" role="status" aria-live=${status === 'connecting' ? 'polite' : 'off'}
        >${text}</span
      >
      ${progress === undefined ? nothing : html`<progress part="progress" aria-label="Progress" value=${progress}></progress>`}
      ${action ? html`<button part="button" class="box" @click=${action.run}>${action.label}</button>` : nothing}
    </div>
    ${error ? html`<pre part="error" role="alert" dir="ltr">${error}</pre>` : nothing}`;
