import { same } from '../../core/equal.js';
import { isForeign, memberOf, type Change, type Member } from '../../elements/base/member.js';
import { backingOf, replay, type Edits } from './replay.js';

const MAX_STEPS = 200;

interface Step {
  undo(): void;
  redo(): void;
}

function merge(into: Edits, changes: Edits): void {
  for (const [member, change] of changes) {
    into.set(member, { ...(into.get(member) ?? change), value: change.value });
  }
}

const sourceOf = (event: Event): Member | undefined =>
  event.composedPath().map(memberOf).find(Boolean);

/**
 * Undo and redo for the widgets inside an element. A step is what the user's edit changed at once,
 * through links too, from its first `input` to its `change`. What code sets is no step.
 */
export class History {
  readonly #changed: () => void;
  readonly #done: Step[] = [];
  #undone: Step[] = [];
  /** The changes of this tick. An `input` that follows shows them to be the user's. */
  #recent: Edits = new Map();
  #open?: { source: Member; changes: Edits };

  /** `changed` is called when there may be more or less to undo. */
  constructor(element: HTMLElement, changed: () => void) {
    this.#changed = changed;
    // Captured, since the page may stop these on their way up.
    element.addEventListener('shao-change', (event) => this.#note(event), true);
    element.addEventListener('input', (event) => this.#extend(sourceOf(event)));
    element.addEventListener('change', (event) => this.#extend(sourceOf(event), true));
    // An edit that ends where it began has no `change`.
    element.addEventListener('pointerdown', () => this.#close(), true);
  }

  get canUndo(): boolean {
    return !!this.#open || this.#done.length > 0;
  }

  get canRedo(): boolean {
    return !this.#open && this.#undone.length > 0;
  }

  undo(): void {
    this.#close();
    this.#move(this.#done, this.#undone, 'undo');
  }

  redo(): void {
    this.#close();
    this.#move(this.#undone, this.#done, 'redo');
  }

  /** Makes one step of all that `work` changes. */
  record(work: () => void): void {
    this.#close();
    this.#recent = new Map();
    work();
    this.#addChanges(this.#recent);
    this.#recent = new Map();
  }

  add(step: Step): void {
    this.#close();
    if (this.#done.push(step) > MAX_STEPS) this.#done.shift();
    this.#undone = [];
    this.#changed();
  }

  #move(from: Step[], to: Step[], action: keyof Step): void {
    const step = from.pop();
    if (!step) return;
    to.push(step);
    step[action]();
    this.#changed();
  }

  #note(event: CustomEvent<Change>): void {
    const member = sourceOf(event);
    if (member?.kind !== 'input' || backingOf(member)?.isEcho(member)) return;
    const recent = this.#recent;
    if (!recent.size) this.#forgetSoon(recent, member);
    const { old, value } = event.detail;
    merge(recent, new Map([[member, { old, value, holder: backingOf(member)?.holderOf(member) }]]));
  }

  #forgetSoon(recent: Edits, first: Member): void {
    // After a native event, microtasks run between its listeners, and so before it has got here.
    if (isForeign(first)) setTimeout(() => recent.clear());
    else queueMicrotask(() => recent.clear());
  }

  #extend(source: Member | undefined, isLast = false): void {
    // A player's frames would push all other steps out.
    if (source?.kind !== 'input' || source.widget.localName === 'shao-play') return;
    if (this.#open?.source !== source) this.#close();
    if (!this.#open && this.#recent.size) {
      this.#open = { source, changes: new Map() };
      this.#changed();
    }
    if (this.#open) merge(this.#open.changes, this.#recent);
    this.#recent = new Map();
    if (isLast) this.#close();
  }

  #close(): void {
    const open = this.#open;
    this.#open = undefined;
    if (open) this.#addChanges(open.changes);
  }

  #addChanges(all: Edits): void {
    const changes = new Map([...all].filter(([, { old, value }]) => !same(old, value)));
    if (!changes.size) return this.#changed();
    this.add({ undo: () => replay(changes, 'undo'), redo: () => replay(changes, 'redo') });
  }
}
