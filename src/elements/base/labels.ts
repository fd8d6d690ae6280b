// What a page's `<label>` elements do for a widget.

/** The text of the labels that point at a widget. */
export function textOfLabels(widget: HTMLElement & { labels: NodeList }): string {
  // Reading `labels` searches the document, so it is skipped where no label can point at the widget.
  if (!widget.id && !widget.closest('label')) return '';
  return Array.from(widget.labels, (label) => label.textContent)
    .join(' ')
    .trim();
}

/** Whether a click came from a label or from `click()`, and not from a press on the widget itself. */
export function isActivatingClick(event: MouseEvent, widget: HTMLElement): boolean {
  if (event.composedPath()[0] !== widget) return false;
  if (event.detail === 0) return true;
  // A label passes its click on with the pointer's place, which is then outside the widget.
  const { left, right, top, bottom } = widget.getBoundingClientRect();
  const { clientX: x, clientY: y } = event;
  return x < left || x > right || y < top || y > bottom;
}
