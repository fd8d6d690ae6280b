import { css } from 'lit';
import { oneOf } from '../../core/readers.js';
import { accent, accentText, danger, inked } from './theme.js';

export type ButtonStyle = '' | 'primary' | 'success' | 'info' | 'warning' | 'danger';

export const asButtonStyle = oneOf<ButtonStyle>('primary', 'success', 'info', 'warning', 'danger');

export const success = css`light-dark(#18733a, #6fd391)`;

/** For `<button class="box">`, and for a `.box` label around a hidden radio. */
export const buttonStyles = css`
  .box {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    padding: 0.125em 0.75em;
    line-height: 1.25;
    cursor: pointer;
  }
  .box:hover:not(:disabled, :has(:disabled)) {
    box-shadow: inset 0 0 0 9em color-mix(in srgb, currentColor 9%, transparent);
  }
  .box:focus-visible,
  .box:has(:focus-visible) {
    z-index: 1;
    outline: 2px solid ${accent};
    outline-offset: 1px;
  }
  .success {
    --shao-accent: ${success};
  }
  .info {
    --shao-accent: light-dark(#086c85, #62cbe6);
  }
  .warning {
    --shao-accent: light-dark(#8f5400, #f2b85b);
  }
  .danger {
    --shao-accent: ${danger};
  }
  .tinted.box,
  .tinted .box {
    border-color: currentColor;
    color: ${accent};
  }
  .box.box:is(.filled, [aria-pressed='true'], :has(:checked)) {
    border-color: ${accent};
    background: ${accent};
    color: ${accentText};
    forced-color-adjust: none;
    ${inked}
  }
  svg {
    width: 0.875em;
    height: 0.875em;
    fill: currentColor;
  }
`;
