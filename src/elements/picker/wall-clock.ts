// Between a moment and what a local clock shows. Daylight saving skips some readings and repeats others.
import { DAY, MINUTE } from '../../core/dates.js';

const padded = (number: number, digits = 2): string => String(number).padStart(digits, '0');

/** Local time as a `datetime-local` input spells it, which leaves out seconds of zero. */
export function wallText(moment: Date, withSeconds = true): string {
  const day = [
    padded(moment.getFullYear(), 4),
    padded(moment.getMonth() + 1),
    padded(moment.getDate()),
  ];
  const time = [moment.getHours(), moment.getMinutes()];
  if (withSeconds && moment.getSeconds()) time.push(moment.getSeconds());
  return `${day.join('-')}T${time.map((number) => padded(number)).join(':')}`;
}

/** The moments at which the clock shows this text, in order: none, one or two. */
export function momentsAt(text: string): Date[] {
  const first = new Date(text);
  const shows = (moment: Date): boolean =>
    Date.parse(`${wallText(moment)}Z`) === Date.parse(`${text}Z`);
  const setBack = new Date(+first + DAY).getTimezoneOffset() - first.getTimezoneOffset();
  return (setBack > 0 ? [first, new Date(+first + setBack * MINUTE)] : [first]).filter(shows);
}

/** The short name of the local zone at a moment, such as EST or GMT+1. */
export const zoneName = (moment: Date): string =>
  new Intl.DateTimeFormat(undefined, { timeZoneName: 'short' })
    .formatToParts(moment)
    .find(({ type }) => type === 'timeZoneName')!.value;
