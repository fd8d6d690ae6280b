import { batch } from '../../core/changes.js';
import { isPlainObject } from '../../core/equal.js';
import { refuse } from '../../core/errors.js';
import type { ShaoComponent } from '../base/component.js';
import { isDashboard, unknownName, type Members } from './members.js';
import type { Kwargs } from './runs.js';

/** The values of the components that pass a test, by name. */
export function collect(
  { byName }: Members,
  wanted: (member: ShaoComponent) => boolean,
  property: 'value' | 'savedValue' = 'value',
): Kwargs {
  const entries = [];
  for (const [name, member] of byName) if (wanted(member)) entries.push([name, member[property]]);
  return Object.fromEntries(entries) as Kwargs;
}

/** Sets several values as one change. Values for components that are not there yet wait for them. */
export class Assignments {
  readonly #waiting = new Map<string, unknown>();
  readonly #reported = new Set<string>();

  /** With `wait` false, as for a link, names that are not there are passed over. */
  assign({ byName }: Members, values: unknown, wait: boolean): void {
    if (!isPlainObject(values)) return refuse(values, 'an object of values by name');
    batch(() => {
      for (const [name, value] of Object.entries(values)) {
        const member = byName.get(name);
        if (!member) {
          if (wait) this.#waiting.set(name, value);
        } else if (wait && isDashboard(member)) member.value = value;
        else member.assign(value);
      }
    });
  }

  get waiting(): boolean {
    return !!this.#waiting.size;
  }

  /** Gives waiting values to components that have come. */
  deliver(members: Members): void {
    const values = Object.fromEntries(this.#waiting);
    this.#waiting.clear();
    this.assign(members, values, true);
  }

  /** An error for each name that is waiting, once. */
  unknown({ byName }: Members): string[] {
    const names = [...this.#waiting.keys()].filter((name) => !this.#reported.has(name));
    for (const name of names) this.#reported.add(name);
    return names.slice(0, 5).map((name) => unknownName(name, byName.keys()));
  }
}
