import { css } from 'lit';

/** A condition for `@supports` that only WebKit meets. */
export const isWebKit = css`(background: -webkit-named-image(a))`;
