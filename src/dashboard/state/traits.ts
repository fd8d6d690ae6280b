/** The layout traits that a state can set, as Shaolin names them. */
export const TRAITS: readonly string[] = [
  'align_content',
  'align_items',
  'align_self',
  'border',
  'bottom',
  'display',
  'flex',
  'flex_flow',
  'height',
  'justify_content',
  'left',
  'margin',
  'max_height',
  'max_width',
  'min_height',
  'min_width',
  'overflow',
  'padding',
  'right',
  'top',
  'visibility',
  'width',
];

/** The elements of a member that take traits. */
export const PLACES = ['widget', 'target'] as const;

export type Place = (typeof PLACES)[number];

export const cssName = (trait: string): string => trait.replace('_', '-');

/** For each element, the inline values that states have replaced. */
const replaced = new WeakMap<HTMLElement, Map<string, string>>();

export const readTrait = (element: HTMLElement, trait: string): string =>
  element.style.getPropertyValue(cssName(trait));

function writeStyle(element: HTMLElement, trait: string, value?: string): boolean {
  const originals = replaced.get(element) ?? new Map<string, string>();
  if (!value && !originals.has(trait)) return false;
  if (!originals.has(trait)) replaced.set(element, originals.set(trait, readTrait(element, trait)));
  element.style.setProperty(cssName(trait), value || originals.get(trait)!);
  if (!value) originals.delete(trait);
  return true;
}

/** Sets a trait. With no value it puts back what the page had there before any state. */
export function writeTrait(element: HTMLElement, trait: string, value?: string): void {
  if (!writeStyle(element, trait, value)) return;
  const { top, right, bottom, left, width, flex } = element.style;
  // An offset would not move a static element, nor a width size one that fills its row.
  const moved = top || right || bottom || left;
  const position =
    moved && (getComputedStyle(element).position.replace('static', '') || 'relative');
  writeStyle(element, 'position', position);
  if (flex) return;
  writeStyle(element, 'flex_grow', width && '0');
  writeStyle(element, 'flex_basis', width && 'auto');
}
