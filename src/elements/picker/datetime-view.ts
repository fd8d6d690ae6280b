import { css, html, nothing } from 'lit';
import type { Hosting, View } from '../base/lazy-view.js';
import { keepEnter } from '../base/keep-enter.js';
import { controlHeight } from '../base/theme.js';
import type { ShaoDateTime } from './datetime.js';
import { TemporalField } from './temporal-field.js';
import { temporalStyles } from './temporal-styles.js';
import { LAST_DAY } from './temporal.js';
import { momentsAt, wallText, zoneName } from './wall-clock.js';

export const styles = [
  temporalStyles,
  css`
    /* The text shrinks a little where a narrow field would cut it off. */
    [part='target'] {
      --_ems: 15.5;
      container-type: inline-size;
      contain-intrinsic-inline-size: calc(var(--_ems) * 1em);
      min-height: ${controlHeight};
    }
    /* Another step may show seconds. */
    [part='target']:has(input:not([step='60'])) {
      --_ems: 17.5;
    }
    input {
      font-size: clamp(0.75em, 100cqi / var(--_ems), 1em);
    }
    button {
      cursor: pointer;
    }
  `,
];

const isSkipped = (text: string): boolean => !!text && !momentsAt(text).length;

/** In an hour that the clocks repeat, tells which of the two is meant and changes to the other. */
function renderZone(host: Hosting<ShaoDateTime>): unknown {
  const { value } = host;
  const moments = value ? momentsAt(wallText(value)) : [];
  if (!value || moments.length < 2) return nothing;
  const other = moments.find((each) => each.getTimezoneOffset() !== value.getTimezoneOffset())!;
  return html`<button
    class="box"
    part="zone"
    title="This time comes twice. Change to ${zoneName(other)}"
    ?disabled=${host.inactive}
    @click=${() => host.commit(other)}
    @keypress=${keepEnter}
  >
    ${zoneName(value)}
  </button>`;
}

export function createView(host: Hosting<ShaoDateTime>): View {
  const textOf = (moment: Date | string | null): string =>
    moment ? wallText(new Date(moment), host.step % 60 !== 0) : '';
  const field = new TemporalField(host, {
    type: 'datetime-local',
    noun: 'date and time',
    text: () => textOf(host.value),
    read(text) {
      // The field may show less than the value has, so the same text is no change.
      if (text === textOf(host.value)) return host.value;
      // An edit inside a repeated hour stays in that one of the two.
      const offset = host.value?.getTimezoneOffset();
      return momentsAt(text).find((moment) => moment.getTimezoneOffset() === offset);
    },
    waitsAt: isSkipped,
    problemWith: (text) => (isSkipped(text) ? 'The clocks skip this time on that day' : ''),
  });
  return {
    render: () => [
      field.render({
        min: textOf(host.min),
        max: textOf(host.max) || `${LAST_DAY}T23:59`,
        step: Math.ceil(host.step),
      }),
      renderZone(host),
    ],
    discardDraft: () => field.discardDraft(),
  };
}
