// A registered symbol, so that results of one copy of the library show in another.
export const DISPLAY: unique symbol = Symbol.for('shaolin.display');

/**
 * A result that names the element which shows it. An output sets the properties on the element
 * that it shows already, if the tag is the same, so that a plot keeps its zoom.
 */
export interface Display {
  [DISPLAY]: string;
  properties: Record<string, unknown>;
}

export const display = (tag: string, properties: Record<string, unknown>): Display => ({
  [DISPLAY]: tag,
  properties,
});

export const isDisplay = (value: unknown): value is Display => DISPLAY in Object(value);
