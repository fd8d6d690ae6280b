// The parts of the legend that say what colours and sizes stand for.
import { html } from 'lit';
import { isTimeAxis, valueOf } from './axis.js';
import { LEVELS, rampOf } from './colors.js';
import { digitsFor, numberText, timeText } from './labels.js';
import { chooseTicks } from './layout.js';
import { percent } from './overlay.js';
import { span } from './scale.js';
import type { Dimension, Figure } from './series.js';

// In pixels, as in the styles.
const BAR_LENGTH = 176;
const TICK_DISTANCE = 32;
const DIGIT_WIDTH = 7;

function endTexts({ axis, range }: Dimension): string[] {
  return range.map((end) =>
    isTimeAxis(axis)
      ? timeText(end, axis)
      : numberText(valueOf(axis, end), digitsFor(end, span(range) || Math.abs(end), 3)),
  );
}

function ticksOf(shades: Dimension): { at: number; text: string }[] {
  const { axis, range } = shades;
  if (!span(range)) return [{ at: 0.5, text: endTexts(shades)[0]! }];
  const lines = (text: string): number[] => text.split('\n').map(({ length }) => length);
  return chooseTicks({
    range,
    axis,
    length: BAR_LENGTH,
    distance: TICK_DISTANCE,
    roomFor: (ticks) => (Math.max(...ticks.flatMap(({ text }) => lines(text))) + 1) * DIGIT_WIDTH,
  });
}

export function renderColorBar(figure: Figure, shades: Dimension): unknown {
  const colors = rampOf(figure).colors.slice(0, LEVELS);
  return html`<div
    part="color-bar"
    class=${isTimeAxis(shades.axis) ? 'times' : ''}
    role="img"
    aria-label="Colours from ${endTexts(shades).join(' to ')}"
    .style="background-image:linear-gradient(to right,${colors.join()})"
  >
    ${ticksOf(shades).map(({ at, text }) => html`<span .style="left:${percent(at)}">${text}</span>`)}
  </div>`;
}

export function renderSizeKey(sizes: NonNullable<Figure['sizes']>): unknown {
  const [least, most] = sizes.diameters;
  const texts = endTexts(sizes);
  const diameters = span(sizes.range) ? [least, most] : [(least + most) / 2];
  return html`<div part="size-key" role="img" aria-label="Sizes from ${texts.join(' to ')}">
    ${diameters.map((size, i) => html`<u .style="width:${size}px"></u>${texts[i]}`)}
  </div>`;
}
