import { Categories } from '../categories.js';
import { remembered } from '../remembered.js';

/** The records that have one cell in the `color` column. */
export interface Group {
  name: string;
  /** Indices into the records. */
  rows: Int32Array;
  /** Whether it holds the small groups, with -1 in `rows` between one and the next. */
  isRest?: boolean;
  /** Whether it has no colour of its own. */
  isGrey?: boolean;
}

// More colours than this cannot be told apart, and more entries would bury the plot in its legend.
const MOST_GROUPS = 20;

export const groupsOf = remembered((cells: ArrayLike<unknown>): Group[] => {
  const categories = new Categories([cells]);
  const members = categories.values.map((): number[] => []);
  const missing: number[] = [];
  for (let i = 0; i < cells.length; i++) {
    const index = categories.indexOf(cells[i]);
    (index >= 0 ? members[index]! : missing).push(i);
  }
  const bySize = [...members].sort((a, b) => b.length - a.length);
  const large = new Set(members.length > MOST_GROUPS ? bySize.splice(0, MOST_GROUPS - 1) : bySize);
  const groups: Group[] = [];
  const add = (name: string, rows: number[], marks?: Partial<Group>): void =>
    void groups.push({ name, rows: new Int32Array(rows), ...marks });
  const rest: number[] = [];
  members.forEach((rows, index) => {
    if (large.has(rows)) return add(categories.textAt(index), rows);
    for (const row of rows) rest.push(row);
    rest.push(-1);
  });
  if (rest.length) add(`${bySize.length} others`, rest, { isRest: true, isGrey: true });
  if (missing.length) add('(missing)', missing, { isGrey: true });
  return groups;
});
