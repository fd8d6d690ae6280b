// For widgets that come by the hundred, and so draw without a template.

/** `false` and `''` leave an attribute out. */
export type Attributes = Record<string, string | number | boolean>;

const WRITTEN = Symbol();

/** Writes only the attributes that differ from those it last wrote. Reading them back is slower. */
export function patch(element: Element & { [WRITTEN]?: Attributes }, attributes: Attributes): void {
  const written = (element[WRITTEN] ??= {});
  for (const name in attributes) {
    const value = attributes[name] === '' ? false : attributes[name]!;
    if (value === (written[name] ?? false)) continue;
    written[name] = value;
    if (value === false) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  }
}

/** Returns a function that makes copies of an element, which is quicker than making each anew. */
export function blueprint<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Attributes,
): () => HTMLElementTagNameMap[K] {
  let original: Element | undefined;
  return () => {
    if (!original) patch((original = document.createElement(tag)), attributes);
    return original.cloneNode() as HTMLElementTagNameMap[K];
  };
}
