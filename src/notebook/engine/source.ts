import { markAsTuple } from '../../shaoscript/tuple.js';
import { Scalar } from '../../shaoscript/values.js';

/** A script from Python: text, or real lists in which tuples, floats and dashboards are tagged. */
export type Source =
  | null
  | boolean
  | number
  | string
  | Source[]
  | { t: 'tuple'; v: Source[] }
  | { t: 'float'; v: number }
  | { t: 'dict'; v: [string, Source][] }
  | { t: 'dashboard'; v: string };

/** The source as the parser takes it. `0.` must stay a float, since it makes a float slider. */
export function readSource(source: Source, dashboardOf: (id: string) => Element): unknown {
  if (source === null || typeof source !== 'object') return source;
  const read = (item: Source): unknown => readSource(item, dashboardOf);
  if (Array.isArray(source)) return source.map(read);
  switch (source.t) {
    case 'tuple':
      return markAsTuple(source.v.map(read));
    case 'float':
      return new Scalar(source.v, 0, true);
    case 'dict':
      return new Map(source.v.map(([key, item]) => [key, read(item)]));
    case 'dashboard':
      return dashboardOf(source.v);
  }
}
