import { roundStep } from '../../core/numbers.js';
import '../../elements/action/btn.js';
import '../../elements/boolean/checkbox.js';
import '../../elements/numeric/fr.js';
import '../../elements/numeric/fs.js';
import '../../elements/numeric/ft.js';
import '../../elements/numeric/is.js';
import '../../elements/numeric/it.js';
import '../../elements/picker/color.js';
import '../../elements/picker/date.js';
import '../../elements/selection/dd.js';
import '../../elements/selection/sm.js';
import '../../elements/text/text.js';
import type { Bounds } from '../kinds.js';
import type { Parameter } from '../parameter.js';

/** A widget that edits a parameter, or one end of it. */
export interface Control {
  tag: string;
  properties: Record<string, unknown>;
  /** Hands the user's input to the model. */
  apply(input: unknown): unknown;
}

/** The widgets for a parameter as it is now. A sub-object has none. */
export function controlsFor(parameter: Parameter): Control[] {
  const { kind, label, step, options, value } = parameter;
  const [min, max] = parameter.bounds as Bounds;
  const bounded = min !== null && max !== null;

  const control = (tag: string, properties?: object): Control => ({
    tag: `shao-${tag}`,
    properties: {
      description: label,
      tooltip: parameter.doc,
      disabled: parameter.constant,
      value,
      ...properties,
    },
    apply: (input) => {
      parameter.value = input;
    },
  });
  const slider = (tag: string): Control =>
    control(tag, { min, max, step: step ?? roundStep(max! - min!) });

  function rangeEnd(end: 0 | 1): Control {
    const range = value as [number, number];
    const description = `${label} ${end ? 'to' : 'from'}`;
    const limits = end ? { min: range[0], max } : { min, max: range[1] };
    return {
      ...control('ft', { description, ...limits, step, value: range[end] }),
      apply: (input) => {
        parameter.value = range.with(end, input as number);
      },
    };
  }

  switch (kind) {
    case 'number':
      return [bounded ? slider('fs') : control('ft', { min, max, step })];
    case 'integer':
      return [control(bounded ? 'is' : 'it', { min, max, step })];
    case 'range':
      return bounded ? [slider('fr')] : [rangeEnd(0), rangeEnd(1)];
    case 'boolean':
      return [control('checkbox')];
    case 'string':
      return [control('text')];
    case 'color':
      return [control('color')];
    case 'date':
      return [control('date', { min, max })];
    case 'selector':
      return [control('dd', { options })];
    case 'multiSelector':
      return [control('sm', { options })];
    case 'action':
      return [
        {
          // A constant action cannot be replaced, but it can still be run.
          ...control('btn', { value: undefined, disabled: false }),
          apply: value as () => unknown,
        },
      ];
    case 'object':
      return [];
  }
}
