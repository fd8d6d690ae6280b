import { Categories } from '../categories.js';

/** The records that have one cell in the `color` column. */
export interface Group {
  name: string;
  /** Indices into the records. */
  rows: number[];
  /** Whether it holds the small groups, with -1 in `rows` between one and the next. */
  isRest?: boolean;
  /** Whether it has no colour of its own. */
  isGrey?: boolean;
}

// More colours than this cannot be told apart, and more entries would bury the plot in its legend.
const MOST_GROUPS = 20;

export function groupsOf(cells: ArrayLike<unknown>): Group[] {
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
  const rest: number[] = [];
  members.forEach((rows, index) => {
    if (large.has(rows)) return groups.push({ name: categories.textAt(index), rows });
    for (const row of rows) rest.push(row);
    rest.push(-1);
  });
  if (rest.length) {
    groups.push({ name: `${bySize.length} others`, rows: rest, isRest: true, isGrey: true });
  }
  if (missing.length) groups.push({ name: '(missing)', rows: missing, isGrey: true });
  return groups;
}
