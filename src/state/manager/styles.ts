import { css } from 'lit';
import { gap, radius, surface } from '../../elements/base/theme.js';
import { isWebKit } from '../../elements/base/webkit.js';

export const managerStyles = css`
  :host {
    container-type: inline-size;
    contain-intrinsic-inline-size: 26em;
    --shao-label-width: 6.25em;
  }
  @container (width < 23em) {
    [part='controls'] {
      --shao-label-width: 100%;
    }
  }
  ::part(choice) {
    --shao-gap: 0.25em;
  }
  /* It shares a row with a button, and still lines up with the other labels. */
  ::part(component) {
    flex-basis: 10em;
    --_label: var(--shao-label-width);
  }
  ::part(pick) {
    align-self: end;
  }
  ::part(trait) {
    align-items: baseline;
  }
  /* WebKit puts the baseline of a list box at its bottom. */
  @supports ${isWebKit} {
    ::part(trait) {
      align-items: start;
    }
  }
  ::part(editor) {
    margin-inline: -0.5em;
    padding: 0.75em 0.5em 0.5em;
    max-width: none;
    border-radius: ${radius};
    background: ${surface};
  }
  ::part(current) {
    flex: 1 1 8em;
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
