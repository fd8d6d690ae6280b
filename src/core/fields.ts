/** A record's field. One that its class gives counts, but not `constructor`, which every object inherits. */
export const fieldOf = (record: object, name: string): unknown =>
  name in Object.prototype && !Object.hasOwn(record, name) ? undefined : Reflect.get(record, name);

/** Gives a list of records the names of its columns, where `JSON.stringify` and comparisons miss them. */
export const withColumns = <List extends unknown[]>(records: List, columns: unknown): List =>
  Object.defineProperty(records, 'columns', { value: columns, writable: true, configurable: true });
