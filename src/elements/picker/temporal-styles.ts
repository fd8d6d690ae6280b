import { css } from 'lit';
import { gap } from '../base/theme.js';

/** For the views that hold native date and time inputs. */
export const temporalStyles = css`
  [part='target'] {
    display: flex;
    flex-wrap: wrap;
    gap: min(${gap}, 0.25em);
    width: 100%;
  }
  /* A native input cuts its text off, so each keeps its own width and the next one wraps. */
  input {
    flex: 1 1 auto;
    max-width: 100%;
  }
`;
