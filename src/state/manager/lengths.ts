import { SIZES, type Field } from './fields.js';

type Scale = [max: number, step: number];

const SIZE_SCALES: Record<string, Scale> = { px: [1000, 1], em: [60, 0.5], '%': [100, 1] };
const SPACE_SCALES: Record<string, Scale> = { px: [64, 1], em: [4, 0.05], '%': [20, 0.25] };

const VERTICAL: ReadonlySet<string> = new Set([
  'height',
  'min_height',
  'max_height',
  'top',
  'bottom',
]);

const isSize = (trait: string): boolean => SIZES.includes(trait);

/** A single number with one of the slider's units. */
export function parseLength(text: string): { amount: number; unit: string } | undefined {
  const [, amount, unit] = /^(-?[\d.]+)(px|r?em|%|vw|vh)$/.exec(text) ?? [];
  return unit ? { amount: Number(amount), unit } : undefined;
}

/** The slider's range for a trait, widened to reach `amount`. */
export function sliderRange(trait: string, unit: string, amount: number): object {
  const scales = isSize(trait) ? SIZE_SCALES : SPACE_SCALES;
  const [max, step] = scales[unit.replace('rem', 'em')] ?? scales['%']!;
  const min = isSize(trait) || trait === 'padding' ? 0 : -max;
  return { min: Math.min(min, Math.floor(amount)), max: Math.max(max, Math.ceil(amount)), step };
}

/** The nearest box around an element, through slots and shadow roots. */
function containerOf(element: Element): Element {
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host;
  if (!parent) return element;
  return getComputedStyle(parent).display === 'contents' ? containerOf(parent) : parent;
}

function pixelsPerUnit(element: Element, vertical: boolean, unit: string): number {
  const style = (of: Element, property: string): number =>
    parseFloat(getComputedStyle(of).getPropertyValue(property));
  if (unit === 'px') return 1;
  if (unit === 'em') return style(element, 'font-size');
  if (unit === 'rem') return style(element.ownerDocument.documentElement, 'font-size');
  if (unit !== '%') return (unit === 'vw' ? innerWidth : innerHeight) / 100;
  const box = containerOf(element);
  const [size, sides] = vertical
    ? [box.clientHeight, ['top', 'bottom']]
    : [box.clientWidth, ['left', 'right']];
  return sides.reduce((rest, side) => rest - style(box, `padding-${side}`), size) / 100;
}

/** The amount of `unit` that keeps a length looking as it does now. */
export function amountIn(unit: string, field: Field): number {
  const { name, element } = field;
  const set = parseLength(field.text());
  if (set?.unit === unit) return set.amount;
  const vertical = VERTICAL.has(name);
  const perUnit = (of: string): number => pixelsPerUnit(element!, vertical, of);
  const length = set ?? parseLength(field.current());
  // A maximum of `none` starts from the size that the element has.
  const size = name.startsWith('max_') ? element![vertical ? 'offsetHeight' : 'offsetWidth'] : 0;
  const amount = (length ? length.amount * perUnit(length.unit) : size) / perUnit(unit);
  const decimals = unit === 'px' || (unit === '%' && isSize(name)) ? 0 : 2;
  return Number.isFinite(amount) ? Number(amount.toFixed(decimals)) : 0;
}
