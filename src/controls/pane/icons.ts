import { html, nothing } from 'lit';

const PATHS = {
  undo: 'M6 3 3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7',
  redo: 'm10 3 3 3-3 3m3-3H6.5a3.5 3.5 0 0 0 0 7H9',
  reset: 'M3.2 9.5A5 5 0 1 0 4 5M3.5 2v3.5H7',
  presets: 'M4.5 2.5h7v11L8 10.7l-3.5 2.8z',
  copy: 'M6 6h7v7H6zM3.5 10H3V3h7v.5',
  delete: 'm4.5 4.5 7 7m0-7-7 7',
};

/** It stays focusable while it is off, or the last undo would drop the focus. */
export const iconButton = (
  icon: keyof typeof PATHS,
  label: string,
  action: () => unknown,
  isOff = false,
  isExpanded?: boolean,
): unknown =>
  html`<button
    class="icon"
    title=${label}
    aria-label=${label}
    aria-disabled=${isOff || nothing}
    aria-expanded=${isExpanded ?? nothing}
    @click=${() => isOff || action()}
  >
    <svg viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[icon]} /></svg>
  </button>`;
