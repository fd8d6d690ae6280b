import { isObject } from '../core/equal.js';
import type { Connection } from './connection.js';
import type { RunRequest } from './messages.js';
import { pack } from './packing.js';

interface Slot {
  slot: number;
  data: unknown;
  rows: Map<unknown, number>;
}

function indexRows(data: unknown): Map<unknown, number> {
  const rows = new Map<unknown, number>();
  if (Array.isArray(data)) data.forEach((row, index) => isObject(row) && rows.set(row, index));
  return rows;
}

/** Knows which `data` one worker has of each dashboard, so that none is sent twice. */
export class SentData {
  readonly #connection: Connection;
  readonly #slots = new WeakMap<object, Slot>();

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /** Sends a request for a run, with `owner`'s data if the worker lacks it. */
  send(
    request: Omit<RunRequest, 'kwargs' | 'slot' | 'data'>,
    kwargs: unknown,
    data: unknown,
    owner: object,
  ): void {
    const connection = this.#connection;
    const sent = this.#slots.get(owner);
    const isNew = !sent || !Object.is(sent.data, data);
    const slot = sent?.slot ?? connection.nextId();
    const rows = isNew ? indexRows(data) : sent.rows;
    connection.tell({
      ...request,
      kwargs: pack(kwargs, 'kwargs', { rows }),
      slot,
      data: isNew ? pack(data, 'data') : undefined,
    });
    this.#slots.set(owner, { slot, data, rows });
    if (!sent) connection.tellWhenCollected(owner, { shaolin: 'forget-data', slot });
  }
}
