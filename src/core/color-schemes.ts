import * as d3 from 'd3-scale-chromatic';
import { REVERSED, type SchemeName } from './color-maps.js';
import { clamp } from './numbers.js';

export interface Scheme {
  /** The CSS colour at a place from 0 to 1. */
  at(place: number): string;
  /** The colours of a scheme for categories, which has none between them. */
  swatches?: readonly string[];
}

const COLORS: Record<SchemeName, Scheme['at'] | readonly string[]> = {
  viridis: d3.interpolateViridis,
  plasma: d3.interpolatePlasma,
  inferno: d3.interpolateInferno,
  magma: d3.interpolateMagma,
  cividis: d3.interpolateCividis,
  turbo: d3.interpolateTurbo,
  Blues: d3.interpolateBlues,
  Greens: d3.interpolateGreens,
  Greys: d3.interpolateGreys,
  Oranges: d3.interpolateOranges,
  Purples: d3.interpolatePurples,
  Reds: d3.interpolateReds,
  YlGnBu: d3.interpolateYlGnBu,
  YlOrRd: d3.interpolateYlOrRd,
  RdBu: d3.interpolateRdBu,
  RdYlBu: d3.interpolateRdYlBu,
  BrBG: d3.interpolateBrBG,
  PiYG: d3.interpolatePiYG,
  // Matplotlib's starts with orange, and d3's with purple.
  PuOr: (place) => d3.interpolatePuOr(1 - place),
  Spectral: d3.interpolateSpectral,
  tab10: d3.schemeCategory10,
  Dark2: d3.schemeDark2,
  Set2: d3.schemeSet2,
  Paired: d3.schemePaired,
};

/** The scheme of a name that `asColorMap` gave. */
export function schemeOf(name: string): Scheme {
  const isReversed = name.endsWith(REVERSED);
  const colors = COLORS[(isReversed ? name.slice(0, -REVERSED.length) : name) as SchemeName];
  if (typeof colors === 'function') {
    return { at: isReversed ? (place) => colors(1 - place) : colors };
  }
  const swatches = isReversed ? [...colors].reverse() : colors;
  const last = swatches.length - 1;
  const at = (place: number): string =>
    swatches[clamp(Math.floor(place * swatches.length), 0, last)]!;
  return { at, swatches };
}
