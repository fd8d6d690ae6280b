import { isInstance } from './instance.js';

/**
 * A value that does not fit the widget's other properties, such as its options. Those may yet be
 * set in the same tick, so the widget need not report it at once.
 */
export class Misfit extends Error {}

export const messageOf = (error: unknown): string =>
  isInstance(error, Error) ? error.message : String(error);

/** A value as an error message shows it. */
export function quote(value: unknown): string {
  let text: string | undefined;
  try {
    text = typeof value === 'number' ? String(value) : JSON.stringify(value);
  } catch {
    // Cyclic objects and bigints have no JSON; their type stands in.
  }
  text ??= typeof value;
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

/** Throws "<value> is not <expected>". */
export function refuse(value: unknown, expected: string): never {
  throw new Error(`${quote(value)} is not ${expected}`);
}
