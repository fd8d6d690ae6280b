import type { ShaoWidget } from '../elements/base/widget.js';
import type { PlotInput, PlotSelection } from './options.js';

/** The x under the cursor: a number, a Date on a time axis, the index of a category, or null. */
export type PlotValue = number | Date | null;

/** What the view of a plot needs of its element. */
export interface PlotHost extends ShaoWidget<PlotValue> {
  readonly height: number;
  readonly data?: PlotInput;
  selection: PlotSelection | null;
}

/** How the view changes the element's value on the user's behalf. */
export interface ValueInput {
  /** The cursor moved to this x. Raises `input`. */
  edit(value: PlotValue): void;
  /** The user has finished moving the cursor. Raises `change`. */
  commit(): void;
  /** The user took the cursor away. */
  clear(): void;
}
