/** The getter and setter of a property, from the nearest prototype of `object` that declares it. */
export function inheritedAccessor(
  object: object,
  property: string,
): PropertyDescriptor | undefined {
  const prototype = Object.getPrototypeOf(object) as object | null;
  if (!prototype || !(property in prototype)) return undefined;
  return (
    Object.getOwnPropertyDescriptor(prototype, property) ?? inheritedAccessor(prototype, property)
  );
}
