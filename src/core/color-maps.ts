// The names of the colour schemes. Their colours are in color-schemes.ts, which loads with a view.
import { refuse } from './errors.js';
import { asText } from './readers.js';

/** Spelt as in Matplotlib, so that Python can pass one on as `cmap`. */
export const COLOR_MAPS = [
  'viridis',
  'plasma',
  'inferno',
  'magma',
  'cividis',
  'turbo',
  'Blues',
  'Greens',
  'Greys',
  'Oranges',
  'Purples',
  'Reds',
  'YlGnBu',
  'YlOrRd',
  'RdBu',
  'RdYlBu',
  'BrBG',
  'PiYG',
  'PuOr',
  'Spectral',
  'tab10',
  'Dark2',
  'Set2',
  'Paired',
] as const;

export type SchemeName = (typeof COLOR_MAPS)[number];

/** Ends the name of a scheme that is reversed. */
export const REVERSED = '_r';

/** A scheme's name in any case, perhaps with `_r`, as the list spells it. */
export function asColorMap(input: unknown): string {
  const names = COLOR_MAPS.flatMap((name) => [name, name + REVERSED]);
  const wanted = asText(input).toLowerCase();
  return (
    names.find((name) => name.toLowerCase() === wanted) ??
    refuse(input, `one of ${COLOR_MAPS.join(', ')}`)
  );
}
