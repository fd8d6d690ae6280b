/** Moves a progress bar, ours or any with a `max` and a `value`. Tells whether it is one. */
export function moveBar(bar: Element | null | undefined, fraction: number): boolean {
  if (!bar || !('max' in bar && 'value' in bar)) return false;
  const min = Number((bar as { min?: unknown }).min ?? 0);
  bar.value = min + fraction * (Number(bar.max) - min);
  return true;
}
