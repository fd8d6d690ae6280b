// Longer names are compared by their start, which bounds the cost of a comparison.
const COMPARED_LENGTH = 40;

/** How many characters must be added, dropped or replaced to turn one name into the other, in any case. */
export function editDistance(first: string, second: string): number {
  const a = first.slice(0, COMPARED_LENGTH).toLowerCase();
  const b = second.slice(0, COMPARED_LENGTH).toLowerCase();
  let row = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length]!;
}

/** The candidates most like `name`, nearest first. */
export const nearestNames = (name: string, candidates: Iterable<string>, count = 3): string[] =>
  Array.from(candidates, (candidate) => [editDistance(name, candidate), candidate] as const)
    .sort((a, b) => a[0] - b[0])
    .slice(0, count)
    .map(([, candidate]) => candidate);
