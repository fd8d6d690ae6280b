/** A few rows of a long column, which the browser lays out or skips together. */
export interface Group {
  /** While the group is off screen: when a widget should draw. Otherwise it draws at once. */
  whenToDraw(hasDrawn: boolean): Promise<void> | undefined;
  /** Call when a row's value has changed. */
  valueChanged(): void;
  /** Call when a row has been shown or hidden. */
  countRows(): void;
}

export const GROUP: unique symbol = Symbol.for('shaolin.group');

export type GroupElement = HTMLElement & { [GROUP]?: Group };

/** The group that a widget is a row of. */
export const groupOf = (widget: Element): Group | undefined =>
  (widget.parentNode as GroupElement | null)?.[GROUP];
