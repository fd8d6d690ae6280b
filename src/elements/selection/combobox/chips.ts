import { css, html, nothing } from 'lit';
import { keepEnter } from '../../base/keep-enter.js';
import { inked, radius } from '../../base/theme.js';
import { plainKey } from '../../base/typing.js';
import type { KeyAction } from '../../base/key-listener.js';

/** Any more are counted in one chip, so that the field stays small. */
const MOST_CHIPS = 4;

export const chipStyles = css`
  [part='chip'],
  .more {
    display: flex;
    align-items: center;
    min-width: 24px;
    max-width: min(18em, 100% - 2px);
    height: max(24px, 1.75em);
    margin-inline-end: 2px;
    padding-inline-start: 0.375em;
    /* The clear border spaces the rows, and still counts for the size of a target. */
    border: solid transparent;
    border-width: 2px 0;
    border-radius: calc(${radius} - 2px) / ${radius};
    background: color-mix(in srgb, currentColor 12%, transparent) padding-box;
    ${inked}
  }
  .more {
    padding-inline-end: 0.375em;
    cursor: pointer;
  }
  .remove {
    display: grid;
    flex: none;
    place-content: center;
    width: 24px;
    height: 24px;
    margin-block: -2px;
    padding: 0;
    border: 0;
    border-radius: ${radius};
    background: none;
    cursor: pointer;
  }
  .remove svg {
    opacity: 0.7;
  }
  .remove:enabled:hover svg {
    opacity: 1;
  }
  button:focus-visible {
    outline-offset: -2px;
  }
`;

export interface Chips {
  /** The labels of all that is chosen. */
  labels: string[];
  disabled: boolean;
  remove(place: number): void;
  listAll(): void;
}

/** Not a stop of Tab: the arrows reach it from the text. */
export const renderRemover = (label: string, disabled: boolean, remove: () => void): unknown =>
  html`<button
    class="remove"
    tabindex="-1"
    aria-label=${label}
    ?disabled=${disabled}
    @click=${remove}
    @keypress=${keepEnter}
  >
    <svg viewBox="0 0 12 12"><path d="m3 3 6 6M9 3 3 9" /></svg>
  </button>`;

/** The latest choices, after a count of the earlier ones. */
export function renderChips({ labels, disabled, remove, listAll }: Chips): {
  before: unknown;
  beside: unknown;
} {
  const earlier = labels.length > MOST_CHIPS ? labels.length - MOST_CHIPS + 1 : 0;
  const shown = labels.slice(earlier);
  const more = html`<button
    class="more"
    tabindex="-1"
    aria-label="+${earlier}: list all that are chosen"
    ?disabled=${disabled}
    @click=${listAll}
    @keypress=${keepEnter}
  >
    <bdi>+${earlier}</bdi>
  </button>`;
  const chips = shown.map(
    (label, place) =>
      html`<span part="chip" title=${label}>
        <span class="text">${label}</span>
        ${renderRemover(`Remove ${label}`, disabled, () => remove(earlier + place))}
      </span>`,
  );
  const named = `: ${shown.join(', ')}${earlier ? ' and others' : ''}`;
  const summary = html`<span id="summary" class="unseen" aria-live="polite">
    ${labels.length} chosen${labels.length ? named : ''}
  </span>`;
  return { before: [summary, earlier ? more : nothing, chips.slice(0, -1)], beside: chips.at(-1) };
}

/** What a key does among the text and the buttons of a field, if anything. */
export function chipActionFor(event: KeyboardEvent): KeyAction {
  const target = event.target as HTMLElement;
  const field = target.closest('[part=field]');
  if (!field) return undefined;
  const key = plainKey(event);
  const stops = [...field.querySelectorAll<HTMLElement>('button,input')];
  const input = field.querySelector('input')!;
  const place = stops.indexOf(target);
  if (key === 'ArrowLeft' || key === 'ArrowRight') {
    const isBack = (key === 'ArrowLeft') !== field.matches(':dir(rtl)');
    const atEdge = isBack ? input.selectionEnd === 0 : input.selectionStart === input.value.length;
    const next = stops[place + (isBack ? -1 : 1)];
    return next && (target !== input || atEdge) ? () => next.focus() : undefined;
  }
  // A key that is held to erase the text must not go on to erase the choices.
  if (event.repeat) return undefined;
  const erasesBack = target === input && key === 'Backspace' && !input.value;
  const erasesHere = target.matches('.remove') && (key === 'Backspace' || key === 'Delete');
  const remover = erasesBack ? stops[place - 1] : erasesHere ? target : undefined;
  return remover && (() => remover.click());
}
