/** Every object inherits these, such as `constructor`, so only a record's own one is a field. */
export const isBuiltIn = (name: string): boolean => name in Object.prototype;

/** Whether a record has a field. One that its class gives counts. */
export const hasField = (record: object, name: string): boolean =>
  isBuiltIn(name) ? Object.hasOwn(record, name) : name in record;

/** A record's field, or undefined if that is only what every object inherits. */
export const fieldOf = (record: object, name: string): unknown =>
  isBuiltIn(name) && !Object.hasOwn(record, name) ? undefined : Reflect.get(record, name);

/** Gives a list of records the names of its columns, where `JSON.stringify` and comparisons miss them. */
export const withColumns = <List extends unknown[]>(records: List, columns: unknown): List =>
  Object.defineProperty(records, 'columns', { value: columns, writable: true, configurable: true });
