import { batch } from '../core/changes.js';
import { isPlainObject } from '../core/equal.js';
import { refuse } from '../core/errors.js';
import { MODES, type Member, type Mode } from '../elements/base/member.js';
import { isDashboard, type MemberIndex } from './handle.js';
import { unknownName } from './members.js';
import type { Kwargs } from './run-context.js';

export type ModeDict = Record<Mode | 'all', string[]>;

const MAX_UNKNOWN_NAMES = 5;

/** The values of the members that pass a test, by name. */
export function collect(
  { byName }: MemberIndex,
  wanted: (member: Member) => boolean,
  property: 'value' | 'savedValue' = 'value',
): Kwargs {
  // With no prototype it takes the name __proto__, and 1,000 names in a third of the time.
  const values = Object.create(null) as Kwargs;
  for (const [name, member] of byName) if (wanted(member)) values[name] = member[property];
  return Object.setPrototypeOf(values, Object.prototype) as Kwargs;
}

export function namesByMode({ byName }: MemberIndex): ModeDict {
  const dict: ModeDict = { all: [], active: [], passive: [], interactive: [] };
  for (const [name, { mode }] of byName) {
    dict.all.push(name);
    dict[mode].push(name);
  }
  return dict;
}

/** Sets values and modes by name. Those of members that have not come yet wait for them. */
export class Assignments {
  /** The modes to set once all members have come. */
  modes?: Partial<ModeDict> | null;
  readonly #values = new Map<string, unknown>();
  readonly #reported = new Set<string>();

  get hasWaitingValues(): boolean {
    return this.#values.size > 0;
  }

  /** Sets values as one change. With `wait` false, as for a link, unknown names are passed over. */
  assign({ byName }: MemberIndex, values: unknown, wait: boolean): void {
    if (!isPlainObject(values)) return refuse(values, 'an object of values by name');
    batch(() => {
      for (const [name, value] of Object.entries(values)) {
        const member = byName.get(name);
        if (!member) {
          if (wait) this.#values.set(name, value);
        } else if (wait && isDashboard(member.widget)) {
          // Through its setter, a nested dashboard keeps the values that must wait there.
          member.widget.kwargs = value as Kwargs;
        } else {
          member.assign(value);
        }
      }
    });
  }

  /** Gives waiting values to the members that have come. */
  deliverValues(members: MemberIndex): void {
    const values = Object.fromEntries(this.#values);
    this.#values.clear();
    this.assign(members, values, true);
  }

  /** Sets the waiting modes. Returns an error for each name that no member has. */
  deliverModes({ byName }: MemberIndex): string[] {
    const { modes } = this;
    this.modes = undefined;
    const errors = [];
    for (const mode of MODES) {
      for (const name of modes?.[mode] ?? []) {
        const member = byName.get(name);
        if (member) member.mode = mode;
        else errors.push(unknownName(name, byName.keys()));
      }
    }
    return errors;
  }

  /** An error for each value that is still waiting, once. */
  unknownNames({ byName }: MemberIndex): string[] {
    const names = [...this.#values.keys()].filter((name) => !this.#reported.has(name));
    for (const name of names) this.#reported.add(name);
    return names.slice(0, MAX_UNKNOWN_NAMES).map((name) => unknownName(name, byName.keys()));
  }
}
