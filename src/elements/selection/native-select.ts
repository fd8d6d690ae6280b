import { css, html, nothing, type TemplateResult } from 'lit';
import { same } from '../../core/equal.js';
import type { OptionList } from '../../core/options.js';
import { accent, accentText, inked } from '../base/theme.js';
import { isWebKit } from '../base/webkit.js';

export const selectStyles = css`
  select {
    width: 100%;
    text-overflow: ellipsis;
  }
  select:not([size]) {
    padding-inline: 0.25em;
  }
  /* WebKit paints a dropdown in the system's colours, whatever its background. */
  @supports ${isWebKit} {
    select:not([size]) {
      padding-inline: 0.5em 1.5em;
      background-image: conic-gradient(from -45deg at bottom, currentColor 90deg, transparent 0);
      background-position: right 0.5em center;
      background-size: 0.625em 0.3125em;
      background-repeat: no-repeat;
      appearance: none;
    }
    select:not([size]):dir(rtl) {
      background-position-x: 0.5em;
    }
  }
  select:not([size]) option {
    background: Canvas;
    color: CanvasText;
  }
  select[size] {
    padding: 0.125em;
    overflow: auto;
  }
  [size] option {
    box-sizing: border-box;
    min-height: 24px;
    padding: 0.125em 0.375em;
    border-radius: 4px;
  }
  /* Browsers keep their own background colour for a chosen option, but let an image cover it. */
  [size] option:checked {
    background: linear-gradient(${accent} 0 0);
    color: ${accentText};
    -webkit-text-fill-color: ${accentText};
    ${inked}
  }
`;

interface SelectView {
  name: string;
  widget: { required: boolean; inactive: boolean };
  /** How many options show at once. Without it, a dropdown. */
  rows?: number;
  multiple?: boolean;
  choose(select: HTMLSelectElement): void;
}

export const renderSelect = ({
  name,
  widget,
  rows,
  multiple,
  choose,
}: SelectView): TemplateResult =>
  html`<select
    class="box"
    id="target"
    part="target"
    size=${rows ? Math.max(2, Math.round(rows)) : nothing}
    aria-label=${name}
    aria-required=${widget.required || nothing}
    ?multiple=${multiple}
    ?disabled=${widget.inactive}
    @change=${(event: Event) => choose(event.target as HTMLSelectElement)}
  ></select>`;

const filledFrom = new WeakMap<Element, string[]>();

/** Builds the options once for each list, so that a change of value costs the same among thousands. */
export function fillSelect(
  target: HTMLElement,
  list: OptionList,
  chosen?: number,
): HTMLSelectElement {
  // Frameworks set equal options again and again, also while the user has the list open.
  const filled = same(filledFrom.get(target), list.labels);
  filledFrom.set(target, list.labels);
  if (!filled) {
    const options = new DocumentFragment();
    list.labels.forEach((label, index) => {
      options.append(new Option(label, undefined, false, index === chosen));
    });
    target.replaceChildren(options);
  }
  return target as HTMLSelectElement;
}
