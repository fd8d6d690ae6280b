// Taking the changes of a step back, and making them again.
import { batch } from '../../core/changes.js';
import { same } from '../../core/equal.js';
import type { Backing } from '../../dashboard/backing.js';
import { handleOf } from '../../dashboard/handle.js';
import type { Member } from '../../elements/base/member.js';
import { reportValueSet } from '../../elements/base/reports.js';

export interface Edit {
  old: unknown;
  value: unknown;
  /** The object that was edited, in `controls`. */
  holder?: object;
}

export type Edits = Map<Member, Edit>;

export const backingOf = ({ owner }: Member): Backing | undefined => handleOf(owner?.host)?.backing;

/** Code may be moving the axes that the step did not touch, and they stay where they are. */
function withOtherAxes({ widget, value }: Member, from: unknown, to: unknown): unknown {
  if (!/^shao-(vector|xy)$/.test(widget.localName)) return to;
  const [now, before, after] = [value, from, structuredClone(to)] as Record<string, unknown>[];
  for (const axis in after) if (same(before![axis], after[axis])) after[axis] = now![axis];
  return after;
}

export function replay(edits: Edits, way: 'undo' | 'redo'): void {
  for (const backing of new Set([...edits.keys()].map(backingOf))) backing?.refresh();
  batch(() => {
    for (const [member, { old, value, holder }] of edits) {
      const [from, to] = way === 'undo' ? [value, old] : [old, value];
      // Another object with another value has taken its place, and is no copy of it.
      if (backingOf(member)?.holderOf(member) !== holder && !same(member.value, from)) continue;
      member.assign(withOtherAxes(member, from, to));
      // Counts as set even if it is as it was, so that a one-way link does not overwrite it.
      reportValueSet(member);
    }
  });
}
