/**
 * Keeps JupyterLab from taking the keys inside an element as its shortcuts: "a" adds a cell, and "x"
 * cuts one. They match whatever has the focus, so the mark has no effect on an ancestor.
 */
export function keepKeys(element: HTMLElement): void {
  element.addEventListener('focusin', ({ target }) =>
    (target as Element).setAttribute('data-lm-suppress-shortcuts', 'true'),
  );
}
