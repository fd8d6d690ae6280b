import { css } from 'lit';
import { addSteps } from '../../core/numbers.js';
import type { View } from '../base/lazy-view.js';
import { gap } from '../base/theme.js';
import { AxisFields, axisFieldStyles, type NumberHost } from './axis-fields.js';
import type { ShaoVector } from './vector.js';

export const styles = [
  axisFieldStyles,
  css`
    [part='target'] {
      display: flex;
      gap: min(${gap}, 0.25em);
      width: 100%;
    }
  `,
];

export function createView(host: NumberHost<ShaoVector>): View {
  const fields = new AxisFields(host, {
    numbers: () => host.value,
    move: (number, count) => addSteps(number, count, host.step),
    editsWhileTyping: () => host.continuousUpdate,
  });
  return { render: () => fields.render(), discardDraft: () => fields.discard() };
}
