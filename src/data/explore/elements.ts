// Plain boxes for the layout. A state would save the inline styles of a component.

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Node[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** A `<div>` with these styles. The `hidden` attribute does not hide one that sets `display`. */
export function box(styles: string, ...children: Node[]): HTMLElement {
  const element = create('div', {}, ...children);
  element.style.cssText = styles;
  return element;
}
