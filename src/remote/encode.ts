import { isPlainObject } from '../core/equal.js';
import { isInstance } from '../core/instance.js';
import type { Wire } from './decode.js';

export interface Encoded {
  value: Wire;
  buffers: ArrayBuffer[];
}

/** What an argument's widget, ours or not, may say about its value. */
interface Source {
  localName?: string;
  whole?: boolean;
  step?: unknown;
  list?: { values?: unknown[] };
  components?: Record<string, Source>;
}

const MAX_DEPTH = 100;

/** The elements whose Dates stand for days. */
const GIVE_DAYS: ReadonlySet<unknown> = new Set(['shao-date', 'shao-date-range', 'input']);
const TIME_OF_DAY = /^\d\d:\d\d(:\d\d)?$/;

const isFraction = (value: unknown): boolean => Number.isFinite(value) && !Number.isInteger(value);

/** JavaScript has one type of number, so the widget decides what 3 is in Python. */
function givesFloats({ whole, step, list }: Source = {}): boolean {
  if (typeof whole === 'boolean') return !whole;
  return step === 'any' || isFraction(Number(step)) || !!list?.values?.some(isFraction);
}

function encodeNumber(value: number, source?: Source): Wire {
  if (isFraction(value)) return value;
  const isHuge = Number.isInteger(value) && !Number.isSafeInteger(value);
  if (isHuge && source?.whole) return { t: 'int', v: `${BigInt(value)}` };
  if (Number.isSafeInteger(value) && !givesFloats(source)) return value;
  return { t: 'float', v: String(value) };
}

type SourceOf = (name: string) => unknown;

/** Turns keyword arguments into JSON, and the binary parts that it refers to by index. */
export function toWire(
  kwargs: unknown,
  sourceOf?: SourceOf,
): { value: Wire; parts: (ArrayBuffer | Blob)[] } {
  if (!isPlainObject(kwargs)) throw new Error('The arguments must be an object of values by name.');
  const parts: (ArrayBuffer | Blob)[] = [];
  const attach = (part: ArrayBuffer | Blob): number => parts.push(part) - 1;
  let argument = '';

  function visit(value: unknown, source: Source | undefined, depth: number): Wire {
    if (value === undefined || value === null) return null;
    const isTime = source?.localName === 'shao-time' && typeof value === 'string';
    if (isTime && TIME_OF_DAY.test(value)) return { t: 'time', v: value };
    if (typeof value === 'string' || typeof value === 'boolean') return value;
    if (typeof value === 'number') return encodeNumber(value, source);
    if (typeof value === 'bigint') return { t: 'int', v: String(value) };
    if (depth > MAX_DEPTH) throw new Error(`"${argument}" contains itself, or is nested too deep.`);
    if (Array.isArray(value) || isInstance(value, Set)) {
      const items = Array.from(value, (item) => visit(item, source, depth + 1));
      const isTuple = typeof source?.whole === 'boolean' || source?.localName === 'shao-date-range';
      return isTuple ? { t: 'tuple', v: items } : items;
    }
    if (isInstance(value, Date)) {
      if (Number.isNaN(+value)) return null;
      return { t: GIVE_DAYS.has(source?.localName) ? 'date' : 'datetime', v: +value };
    }
    if (isInstance(value, File)) {
      return { t: 'file', v: attach(value), name: value.name, type: value.type };
    }
    if (isInstance(value, Blob)) return { t: 'bytes', v: attach(value) };
    if (isInstance(value, ArrayBuffer)) return { t: 'bytes', v: attach(value.slice(0)) };
    if (ArrayBuffer.isView(value)) {
      // A copy: the library would send the whole buffer under a view.
      const { buffer } = new Uint8Array(value.buffer, value.byteOffset, value.byteLength).slice();
      const type = /(?:Int|Uint|Float)\d+/.exec((value as Uint8Array)[Symbol.toStringTag])?.[0];
      const v = attach(buffer);
      return type ? { t: 'array', v, type: type.toLowerCase() } : { t: 'bytes', v };
    }
    if (isInstance(value, Map) || isPlainObject(value)) {
      const entries: [unknown, unknown][] = isInstance(value, Map)
        ? [...value]
        : Object.entries(value);
      // The numbers of a point are its widget's own. A dashboard's values are its components'.
      const sourceFor = (key: unknown): Source | undefined =>
        typeof source?.whole === 'boolean' ? source : source?.components?.[key as string];
      const v = entries.map(([key, item]) => [
        visit(key, undefined, depth + 1),
        visit(item, sourceFor(key), depth + 1),
      ]);
      return { t: 'dict', v };
    }
    const kind = (value as object).constructor?.name ?? typeof value;
    throw new Error(
      `"${argument}" holds a ${kind}, which cannot be sent to Python. Pass plain data.`,
    );
  }

  const v = Object.entries(kwargs).map(([name, value]) => [
    (argument = name),
    visit(value, sourceOf?.(name) as Source | undefined, 0),
  ]);
  return { value: { t: 'dict', v }, parts };
}

/** Turns keyword arguments into the JSON and the buffers that Python reads. */
export async function encode(kwargs: unknown, sourceOf?: SourceOf): Promise<Encoded> {
  const { value, parts } = toWire(kwargs, sourceOf);
  const buffers = await Promise.all(
    parts.map(async (part) => (isInstance(part, Blob) ? part.arrayBuffer() : part)),
  );
  return { value, buffers };
}
