import { css } from 'lit';
import { gap, radius, surface } from '../../elements/base/theme.js';

export const managerStyles = css`
  :host {
    --shao-label-width: 5.75em;
  }
  ::part(choice),
  ::part(entry) {
    --shao-gap: 0.25em;
  }
  /* These share a row with a button, and still line up with the other labels. */
  ::part(component),
  ::part(value) {
    flex-basis: 10em;
    --_label: var(--shao-label-width);
  }
  ::part(pick),
  ::part(default) {
    align-self: end;
  }
  ::part(trait) {
    align-items: start;
  }
  ::part(editor) {
    margin-inline: -0.5em;
    padding: 0.75em 0.5em 0.5em;
    max-width: none;
    border-radius: ${radius};
    background: ${surface};
  }
  ::part(current) {
    font-size: 0.875em;
    font-variant-numeric: tabular-nums;
  }
  ::part(actions) {
    --shao-gap: 0.2em;
  }
  ::part(load) {
    margin-inline-start: auto;
  }
  p {
    margin: ${gap} 0 0;
    font-size: 0.875em;
  }
  [part='error'] {
    margin-top: ${gap};
  }
`;
