/** For the `keypress` of a button inside a widget. Enter presses it, and must not submit the form too. */
export function keepEnter(event: KeyboardEvent): void {
  if (event.key === 'Enter') event.stopPropagation();
}
