import { css, html, nothing } from 'lit';
import { dayText } from '../../core/dates.js';
import type { Hosting, View } from '../base/lazy-view.js';
import type { ShaoDateRange } from './date-range.js';
import { TemporalField } from './temporal-field.js';
import { temporalStyles } from './temporal-styles.js';
import { LAST_DAY } from './temporal.js';

export const styles = [
  temporalStyles,
  css`
    span {
      display: flex;
      flex: 1 1 auto;
      align-items: center;
      gap: inherit;
      max-width: 100%;
    }
    /* Beside each other or one below the other, the ends read as "[from] – [to]". */
    span:first-of-type::after {
      content: '–' / '';
    }
    /* WebKit fills an empty field with today's date, so an open end would pass for a day. */
    .open input:not(:focus)::-webkit-datetime-edit {
      opacity: 0.6;
    }
  `,
];

const ENDS = ['from', 'to'] as const;

function fieldFor(host: Hosting<ShaoDateRange>, end: number): TemporalField {
  const withEnd = (day: string): string[] => host.value.map(dayText).with(end, day);
  const crosses = (day: string): boolean => {
    const [from, to] = withEnd(day);
    return !!from && !!to && from > to;
  };
  return new TemporalField(
    host,
    {
      type: 'date',
      noun: 'date',
      text: () => dayText(host.value[end]!),
      // An end that passes the other takes it along, but not for a day that keys only pass through.
      read: (day) => (crosses(day) ? [day, day] : withEnd(day)),
      waitsAt: crosses,
    },
    end ? 'to' : 'target',
  );
}

export function createView(host: Hosting<ShaoDateRange>): View {
  const fields = ENDS.map((_, end) => fieldFor(host, end));
  const renderEnd = (field: TemporalField, end: number): unknown => {
    const label = `${host.accessibleName} ${ENDS[end]}`;
    const input = field.render({ min: host.min, max: host.max || LAST_DAY, label });
    return html`<span class=${host.value[end] ? nothing : 'open'}>${input}</span>`;
  };
  return {
    render: () => fields.map(renderEnd),
    discardDraft: () => fields.forEach((field) => field.discardDraft()),
  };
}
