import { withColumns } from '../core/fields.js';
import { fromBundle, type Bundle } from './bundles.js';

/** JSON in which every object is a tagged value: `t` is its type and `v` its content. */
export type Wire = null | boolean | number | string | Wire[] | Tagged;

interface Tagged {
  t: string;
  v: unknown;
  [detail: string]: unknown;
}

const ARRAYS = {
  int8: Int8Array,
  int16: Int16Array,
  int32: Int32Array,
  int64: BigInt64Array,
  uint8: Uint8Array,
  uint16: Uint16Array,
  uint32: Uint32Array,
  uint64: BigUint64Array,
  float32: Float32Array,
  float64: Float64Array,
};

type Flat = unknown[] | Float64Array;

export const isFrame = (wire: Wire): boolean => (wire as Tagged | null)?.t === 'frame';

function flatArray(type: string, buffer: ArrayBuffer): Flat {
  if (type === 'bool') return Array.from(new Uint8Array(buffer), Boolean);
  if (type === 'datetime') {
    return Array.from(new Float64Array(buffer), (ms) => (Number.isNaN(ms) ? null : new Date(ms)));
  }
  return new ARRAYS[type as 'float64'](buffer);
}

/** Rows of a typed array are views of the one buffer. */
function reshape(flat: Flat, [length, ...rest]: number[]): Flat {
  if (!rest.length) return flat;
  const size = flat.length / length!;
  return Array.from({ length: length! }, (_, row) => {
    const range = [row * size, (row + 1) * size] as const;
    return reshape(Array.isArray(flat) ? flat.slice(...range) : flat.subarray(...range), rest);
  });
}

/** Reads what encoding.py wrote. */
export function decode(root: Wire, views: DataView[]): unknown {
  function buffer(index: unknown): ArrayBuffer {
    const { buffer, byteOffset, byteLength } = views[index as number]!;
    const whole = byteLength === buffer.byteLength;
    return (whole ? buffer : buffer.slice(byteOffset, byteOffset + byteLength)) as ArrayBuffer;
  }

  function records({ v, names, length }: Tagged): object[] {
    const columns = (v as Wire[]).map(visit) as Flat[];
    // Made by copying, so that a column named __proto__ is a column.
    const blank = Object.fromEntries((names as string[]).map((name) => [name, null]));
    const rows = Array.from({ length: length as number }, (_, row) => {
      const record: Record<string, unknown> = { ...blank };
      (names as string[]).forEach((name, column) => (record[name] = columns[column]![row]));
      return record;
    });
    // `columns` keeps the order, since objects put keys such as 2012 first, and names an empty frame's.
    return withColumns(rows, names);
  }

  function visit(wire: Wire): unknown {
    if (wire === null || typeof wire !== 'object') return wire;
    if (Array.isArray(wire)) return wire.map(visit);
    const { t, v } = wire;
    switch (t) {
      case 'float':
        return Number(v);
      case 'int':
        return BigInt(v as string);
      case 'datetime':
        return new Date(v as number);
      case 'bytes':
        return new Uint8Array(buffer(v));
      case 'file':
        return new File([buffer(v)], wire.name as string);
      case 'dict':
        return Object.fromEntries((v as [string, Wire][]).map(([key, item]) => [key, visit(item)]));
      case 'array':
        return reshape(flatArray(wire.type as string, buffer(v)), wire.shape as number[]);
      case 'frame':
        return records(wire);
      default:
        return fromBundle(v as Bundle);
    }
  }

  return visit(root);
}
