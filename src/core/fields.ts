/** A record's field. One that its class gives counts, but not `constructor`, which every object inherits. */
export const fieldOf = (record: object, name: string): unknown =>
  name in Object.prototype && !Object.hasOwn(record, name) ? undefined : Reflect.get(record, name);
