import { nearestNames } from '../../core/nearest.js';
import type { ShaoComponent } from '../base/component.js';
import { inDocumentOrder } from './document-order.js';

export const isDashboard = (component: ShaoComponent): boolean => 'modeDict' in component;

/** @internal Whether a component has an entry in `kwargs`. */
export const hasEntry = ({ mode, kind }: ShaoComponent): boolean =>
  mode !== 'passive' && kind !== 'action';

/** A dashboard's components, by name and in document order. */
export class Members {
  /** Those that it built, in the order of the script. */
  built: ShaoComponent[] = [];
  /** Those that joined from child tags. */
  readonly joined = new Set<ShaoComponent>();

  /** All of them, with or without a name, as of the last `index()`. */
  all: ShaoComponent[] = [];
  byName = new Map<string, ShaoComponent>();
  /** Nested dashboards that share a name, each with the first of that name. */
  mirrors: [first: ShaoComponent, other: ShaoComponent][] = [];
  /** Names used by more than one widget. */
  clashes: string[] = [];

  index(): void {
    this.all = [...this.built, ...inDocumentOrder(this.joined, (member) => member.widget)];
    this.#generateNames();
    this.byName = new Map();
    this.mirrors = [];
    this.clashes = [];
    for (const member of this.all) {
      const { name } = member;
      const first = this.byName.get(name);
      if (!name) continue;
      if (!first) this.byName.set(name, member);
      else if (isDashboard(first) && isDashboard(member)) this.mirrors.push([first, member]);
      else this.clashes.push(name);
    }
  }

  /** Names such as `fs_1` for value widgets that have none. A widget keeps its name while it stays. */
  #generateNames(): void {
    const taken = new Set<string>();
    const generated = this.all.filter((member) => {
      const { name } = member;
      if (name === member.generatedName)
        return name || member.kind !== 'static' || hasEntry(member);
      taken.add(name);
    });
    const unnamed = generated.filter(({ name }) => !name || taken.size === taken.add(name).size);
    const counts = new Map<string, number>();
    for (const member of unnamed) {
      const kind = member.widget.localName.replace('shao-', '').replaceAll('-', '_');
      let count = counts.get(kind) ?? 0;
      do member.generatedName = `${kind}_${++count}`;
      while (taken.has(member.generatedName));
      counts.set(kind, count);
      if (member.hasUpdated) member.requestUpdate();
      if (member.form) member.formAssociatedCallback();
    }
  }
}

export function unknownName(name: string, names: Iterable<string>): string {
  const near = nearestNames(name, names).join(', ');
  return `No component is named "${name}". ${near ? `Nearest: ${near}.` : 'There are none.'}`;
}
