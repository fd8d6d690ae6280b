// Longer names are compared by their start, which bounds the cost of a comparison.
const COMPARED_LENGTH = 40;

/** How many characters must be added, dropped, replaced or swapped to turn one name into the other, in any case. */
export function editDistance(first: string, second: string): number {
  const a = first.slice(0, COMPARED_LENGTH).toLowerCase();
  const b = second.slice(0, COMPARED_LENGTH).toLowerCase();
  let row = Array.from({ length: b.length + 1 }, (_, column) => column);
  let rowAbove = row;
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const isSwap = i > 0 && j > 0 && a[i] === b[j - 1] && a[i - 1] === b[j];
      const replaced = row[j]! + (a[i] === b[j] ? 0 : 1);
      const swapped = isSwap ? rowAbove[j - 1]! + 1 : Infinity;
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, replaced, swapped));
    }
    [rowAbove, row] = [row, next];
  }
  return row[b.length]!;
}

/** The candidates most like `name`, nearest first. */
export const nearestNames = (name: string, candidates: Iterable<string>, count = 3): string[] =>
  Array.from(candidates, (candidate) => [editDistance(name, candidate), candidate] as const)
    .sort((a, b) => a[0] - b[0])
    .slice(0, count)
    .map(([, candidate]) => candidate);

/** The candidate that `name` misspells, shortens or spells out, if there is one. */
export function spellingMeant(name: string, candidates: readonly string[]): string | undefined {
  const [nearest] = nearestNames(name, candidates, 1);
  if (nearest && editDistance(name, nearest) <= Math.max(1, name.length / 3)) return nearest;
  const lower = name.toLowerCase();
  const sharesStart = (other: string): boolean =>
    other.startsWith(lower) || lower.startsWith(other);
  return name.length > 2 ? candidates.find(sharesStart) : undefined;
}
