/** A value that does not fit other properties, which may yet change in this tick. */
export class Misfit extends Error {}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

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

export function refuse(value: unknown, expected: string): never {
  throw new Error(`${quote(value)} is not ${expected}`);
}
