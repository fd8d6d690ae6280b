import { same } from '../../core/equal.js';
import type { DashboardHandle } from '../../dashboard/handle.js';
import { Restoration } from '../../dashboard/state/restoration.js';
import type { ComponentState } from '../../dashboard/state/types.js';

type Entries = Record<string, ComponentState>;

const MAX_STEPS = 200;

/** The parts of `to` that differ from `from`, or undefined if none does. */
function difference(from: Entries, to: Entries): Entries | undefined {
  const entries = Object.entries(to).flatMap(([name, { components, ...parts }]) => {
    if (!Object.hasOwn(from, name)) return [];
    const old = from[name]!;
    const changed = Object.entries(parts).filter(
      ([key, part]) => !same(part, old[key as keyof ComponentState]),
    );
    const nested = components && difference(old.components ?? {}, components);
    if (nested) changed.push(['components', nested]);
    return changed.length ? [[name, Object.fromEntries(changed)] as const] : [];
  });
  return entries.length ? Object.fromEntries(entries) : undefined;
}

/** Undo and redo. A step holds only what it changed, so values set since then stay as they are. */
export class History {
  readonly #dashboard: DashboardHandle;
  readonly #done: { undo: Entries; redo: Entries }[] = [];
  #undone: { undo: Entries; redo: Entries }[] = [];
  /** The state at the start of a step that is under way, such as a drag. */
  #before?: Entries;

  constructor(dashboard: DashboardHandle) {
    this.#dashboard = dashboard;
  }

  get canUndo(): boolean {
    return !!this.#before || !!this.#done.length;
  }

  get canRedo(): boolean {
    return !!this.#undone.length;
  }

  /** Starts a step, unless one is under way. */
  begin(): void {
    this.#before ??= this.#dashboard.element.state.components;
  }

  /** Ends the step that is under way. */
  end(): void {
    const step = this.#takeStep();
    if (!step) return;
    if (this.#done.push(step) > MAX_STEPS) this.#done.shift();
    this.#undone = [];
  }

  /** Takes back the step that is under way. */
  cancel(): void {
    const step = this.#takeStep();
    if (step) this.#apply(step.undo);
  }

  undo(): void {
    this.end();
    const step = this.#done.pop();
    if (!step) return;
    this.#undone.push(step);
    this.#apply(step.undo);
  }

  redo(): void {
    this.end();
    const step = this.#undone.pop();
    if (!step) return;
    this.#done.push(step);
    this.#apply(step.redo);
  }

  #takeStep(): { undo: Entries; redo: Entries } | undefined {
    const before = this.#before;
    this.#before = undefined;
    if (!before) return undefined;
    const after = this.#dashboard.element.state.components;
    const redo = difference(before, after);
    return redo && { redo, undo: difference(after, before) ?? {} };
  }

  // A component that has gone since is no fault, so problems are not reported.
  #apply(entries: Entries): void {
    const restoration = new Restoration();
    restoration.run(() => restoration.components(this.#dashboard, entries));
  }
}
