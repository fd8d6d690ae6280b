import { css } from 'lit';

// Each use carries its default, so that a variable set on any ancestor wins.
export const accent = css`var(--shao-accent, light-dark(#2b62d9, #84aaff))`;
export const accentText = css`var(--shao-accent-text, light-dark(#fff, #10141c))`;
export const danger = css`var(--shao-danger, light-dark(#b9261c, #ff9087))`;
export const border = css`var(--shao-border, color-mix(in srgb, currentColor 42%, transparent))`;
export const surface = css`var(--shao-surface, color-mix(in srgb, currentColor 4%, transparent))`;
export const track = css`color-mix(in srgb, currentColor 20%, transparent)`;
export const radius = css`var(--shao-radius, 6px)`;
export const gap = css`var(--shao-gap, 0.5em)`;
export const controlHeight = css`max(24px, 1.875em)`;

/** For what is drawn with backgrounds, which browsers leave off paper unless they are told. */
export const inked = css`
  -webkit-print-color-adjust: exact;
  print-color-adjust: exact;
`;

export const hostStyles = css`
  :host {
    display: block;
    box-sizing: border-box;
    min-width: 0;
    max-width: 100%;
    overflow-wrap: anywhere;
  }
  :host([hidden]),
  :host(:state(hidden)),
  [hidden] {
    display: none !important;
  }
  * {
    box-sizing: border-box;
  }
  [part~='target'] {
    max-width: 100%;
  }
  :focus-visible {
    outline: 2px solid ${accent};
    outline-offset: var(--_ring, 1px);
  }
  /* Paper is white. Where the page is dark, a widget is light, even if backgrounds are printed. */
  @media print {
    :host {
      background-color: light-dark(transparent, #fff);
      color: light-dark(currentColor, #000);
    }
    :host > * {
      color-scheme: light;
    }
  }
  @media (forced-colors: active) {
    :host {
      --shao-accent: Highlight;
      --shao-accent-text: HighlightText;
      --shao-border: CanvasText;
    }
  }
`;

/** A label beside a control. A row sets `--_label` and `--_wide` for its children. */
export const fieldStyles = css`
  :host {
    display: flex;
    flex: var(--_wide, none);
    flex-wrap: wrap;
    align-items: center;
    align-content: start;
    gap: 0.125em 0.75em;
    break-inside: avoid;
  }
  [part='label'] {
    width: var(--_label, var(--shao-label-width, clamp(5em, 30%, 12em)));
    line-height: var(--_leading, 1.25);
  }
  [part='label']:empty {
    display: none;
  }
  .control {
    display: flex;
    flex: 1 1 8em;
    align-items: center;
    gap: 0.5em;
    min-width: 0;
    min-height: ${controlHeight};
  }
  input,
  select,
  textarea,
  button {
    margin: 0;
    color: inherit;
    font: inherit;
    accent-color: ${accent};
  }
  .box {
    min-width: 0;
    min-height: ${controlHeight};
    padding: 0 0.5em;
    border: 1px solid ${border};
    border-radius: ${radius};
    background: ${surface} var(--_clip,);
  }
  .box:focus-visible {
    outline-offset: -1px;
  }
  :disabled {
    opacity: 0.5;
    cursor: not-allowed;
  }
  [aria-invalid='true'] {
    --shao-border: ${danger};
    --shao-accent: ${danger};
  }
  #problem {
    width: 100%;
    color: ${danger};
    font-size: 0.875em;
    text-align: end;
  }
`;
