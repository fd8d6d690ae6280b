import type { Member } from './member.js';

export const firstControlIn = (root: ParentNode | null): HTMLElement | undefined =>
  root?.querySelector<HTMLElement>('input,select,textarea,button') ?? undefined;

/** What takes the focus for a widget: its chosen radio or tab, its first control, or its target. */
export function focusableIn(
  widget: HTMLElement & { target: HTMLElement; renderRoot: ParentNode },
): HTMLElement | undefined {
  // Reading `target` renders the widget, so it comes first.
  const { target, renderRoot } = widget;
  const chosen = renderRoot.querySelector<HTMLElement>('input:checked,[tabindex="0"]');
  return chosen ?? firstControlIn(renderRoot) ?? (target === widget ? undefined : target);
}

/** Gives focus to the first member that takes it. */
export function focusFirst(members: readonly Member[], options?: FocusOptions): void {
  for (const { widget, kind } of members) {
    if (kind !== 'static') widget.focus(options);
    // Not `:focus-within`, which Firefox does not match while its window is in the background.
    if (widget.contains((widget.getRootNode() as Document).activeElement ?? null)) return;
  }
}
