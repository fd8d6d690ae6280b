/**
 * The one object of this name in the page, made by whichever copy of the library asks first. A page
 * can load two copies, and their widgets and links must then work together. If the object changes
 * shape in a release, give it a new name.
 */
export function pageWide<T>(name: string, create: () => T): T {
  const registry = globalThis as Record<symbol, T | undefined>;
  return (registry[Symbol.for(`shaolin.${name}`)] ??= create());
}
