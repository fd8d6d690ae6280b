import { isDayAxis } from './axis.js';
import type { Range } from './columns.js';
import { indexAt, type Pick } from './cursor.js';
import { between, positionReadout, valueReadout, type Readout } from './readouts.js';
import { otherAxis, type Dimension, type Figure, type Series } from './series.js';
import type { Viewport } from './viewport.js';

/** A series at the cursor. */
export interface Reading extends Readout {
  series: Series;
  /** The CSS declaration of its colour. */
  style: string;
  shown: boolean;
  /** Its position. Undefined where it has no value. */
  point?: Range;
}

export interface Field extends Readout {
  label: string;
}

/** What the legend says. Without a cursor, its texts are empty. */
export interface Legend {
  x: Field;
  /** The values that belong to no one series: a colour, a size, or the y of groups of points. */
  fields: Field[];
  readings: Reading[];
}

function positionLabel(figure: Figure): string {
  const { axis, label } = figure[figure.along];
  if (label) return label;
  if (axis === 'time') return 'Time';
  return isDayAxis(axis) ? 'Date' : figure.along;
}

/** The colour or the size of the point under the cursor, unless an axis shows the same column. */
function mappedFields(figure: Figure, key: 'shades' | 'sizes', pick?: Pick): Field[] {
  const dimension = figure[key];
  const isShown = ({ label }: Dimension): boolean => !!label && label === dimension?.label;
  if (!dimension || [figure.x, figure.y].some(isShown)) return [];
  const own = pick?.series.values[key];
  const values = own ?? figure.series.find((series) => series.values[key])!.values[key]!;
  const readout = valueReadout(values, own && pick!.index, dimension, dimension.range);
  return [{ ...readout, label: dimension.label || 'Value' }];
}

export function legendAt(viewport: Viewport, colors: string[], pick?: Pick): Legend {
  const { figure, shown, ranges } = viewport;
  const { along } = figure;
  const key = otherAxis(along);
  const readoutOf = ({ values }: Series, index?: number): Readout => {
    const of = (column: Float64Array): Readout =>
      valueReadout(column, index, figure[key], ranges[key]);
    return values.y1 ? between(of(values.y1), of(values[key])) : of(values[key]);
  };
  const sharesY = figure.series.every(
    ({ group, type }) => group !== undefined && type === 'points',
  );
  const readings = figure.series.map((series, i): Reading => {
    const isShown = shown.includes(series);
    const index = isShown && pick ? indexAt(series, pick, figure) : undefined;
    const { text, room, isCategory } = readoutOf(series, index);
    return {
      series,
      style: `color:${colors[i]}`,
      shown: isShown,
      point: text ? [series.x[index!]!, series.y[index!]!] : undefined,
      text: isShown && pick && !sharesY ? text || '–' : '',
      room: sharesY ? 0 : room,
      isCategory,
    };
  });
  const sharedY = (): Field => ({
    label: figure.y.label || 'y',
    ...readoutOf(pick?.series ?? figure.series[0]!, pick?.index),
    room: Math.max(...figure.series.map((series) => readoutOf(series).room)),
  });
  return {
    x: { ...positionReadout(figure, ranges[along], pick), label: positionLabel(figure) },
    fields: [
      ...(sharesY && readings.length ? [sharedY()] : []),
      ...mappedFields(figure, 'shades', pick),
      ...mappedFields(figure, 'sizes', pick),
    ],
    readings,
  };
}

/** What assistive technology says at the cursor. */
export function spokenText({ x, fields, readings }: Legend): string {
  if (!x.text) return 'No point chosen';
  const values = [
    ...readings.filter(({ point }) => point).map(({ series, text }) => `${series.label} ${text}`),
    ...fields.filter(({ text }) => text).map(({ label, text }) => `${label} ${text}`),
  ];
  return [x.text, ...values.map((value) => value.trim())].join(', ');
}
