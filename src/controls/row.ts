import { batch } from '../core/changes.js';
import { same } from '../core/equal.js';
import { messageOf } from '../core/errors.js';
import { connect, type Link } from '../core/links.js';
import type { Port } from '../core/port.js';
import { isForeign, type Member } from '../elements/base/member.js';
import type { ShaoWidget } from '../elements/base/widget.js';
import { portFor } from '../ports/port-for.js';
import { Binding, type Reading } from './binding.js';
import { Display } from './display.js';
import { WrongKind, type Form } from './form.js';
import { Hand } from './hand.js';
import { Absent, type Holder, type Property } from './property.js';

/** What a row needs of the tree that it is in. */
export interface RowHost {
  /** Whether widgets are being given what code has set. */
  readonly isShowing: boolean;
  /** Runs `work`, which gives widgets what code has set, as one change. */
  showing(work: () => void): void;
  /** The row has written to the object or called its function, so other properties may have changed. */
  acted(): void;
}

/** Keeps a widget and a property in step. Only a change of the widget writes to the property. */
export class Row {
  readonly property: Property;
  readonly member: Member;
  /** The object that had the property when it was last read. */
  holder?: Holder;
  /** Whether its last change was one that code had made to the object. */
  isEcho = false;
  /** Called when the property holds another kind of value. Tells whether the row was replaced. */
  replace?: () => boolean;
  readonly #binding: Binding;
  readonly #host: RowHost;
  readonly #display: Display;
  readonly #hand: Hand;
  readonly #link: Link;
  /** What each object had when it came to the path, so that a reset gives it no other's value. */
  readonly #defaults = new WeakMap<Holder, unknown>();
  /** The reading that the widget was last given, and the value that it has made of that. */
  #given?: Reading;
  #shown: unknown;
  /** Why the property cannot be read. */
  #fault?: { error: unknown };
  /** Why the last write or call failed. */
  #failure = '';
  /** What was assigned while the property could not be read, such as a stored value. */
  #waiting: unknown;
  #isGiving = false;
  #isAssigned = false;

  constructor(property: Property, member: Member, form: Form, host: RowHost) {
    this.property = property;
    this.member = member;
    this.#binding = new Binding(property, form);
    this.#host = host;
    this.#display = new Display(member);
    this.#hand = new Hand(member.widget, () => this.#refresh());
    if (!isForeign(member)) (member as ShaoWidget).beforeAssign = (input) => this.#assigning(input);
    this.#pull();
    this.#shown = member.value;
    // As the target of a link it hears every change, and before observers and `func` do.
    this.#link = connect(portFor(member.widget), this.#asTarget(), false);
  }

  /** Whether it shows its property. */
  get fits(): boolean {
    return !this.#fault;
  }

  /** Whether a state can put its value back. */
  get isSaved(): boolean {
    const hasJson = (item: unknown): boolean => typeof item !== 'number' || Number.isFinite(item);
    return !this.#display.isLocked && [this.#shown].flat().every(hasJson);
  }

  /** Its value now. This changes no widget, so a run or an observer that asks causes no other. */
  get value(): unknown {
    try {
      return this.#host.isShowing || this.#isAhead ? this.member.value : this.#binding.read().value;
    } catch {
      return this.member.value;
    }
  }

  /** Shows what the property holds, unless the user has the widget. Tells whether that has changed. */
  readonly poll = (): boolean => {
    if (this.#isAhead) return false;
    const before = this.#shown;
    this.#pull();
    if (same(before, this.#shown)) return false;
    this.isEcho = true;
    this.#failure = '';
    return true;
  };

  /** Leaves the page. Its observers, and a value that waits, go to the row that takes its place. */
  giveWay(next?: Row): void {
    const widget = this.member as ShaoWidget;
    this.#link.unlink();
    widget.beforeAssign = undefined;
    this.member.widget.remove();
    if (!next) return;
    (next.member as ShaoWidget).valueObservers = widget.valueObservers;
    if (this.#waiting !== undefined) next.member.assign(this.#waiting);
  }

  /** Whether the widget is in the user's hand, or has a value that is yet to be written. */
  get #isAhead(): boolean {
    return this.#hand.holds || !same(this.member.value, this.#shown);
  }

  #refresh(): void {
    this.#host.showing(() => this.poll());
  }

  /** Without a refresh, setting the value that a stale widget has already would write nothing. */
  #assigning(input: unknown): void {
    if (this.#isGiving) return;
    this.#waiting = undefined;
    this.#refresh();
    this.#isAssigned = true;
    if (this.#fault) this.#waiting = input;
  }

  #pull(): void {
    let reading: Reading;
    try {
      reading = this.#binding.read();
    } catch (error) {
      return this.#showFault(error);
    }
    this.#fault = undefined;
    if (this.member.kind !== 'action') this.#give(reading);
    const lock = this.member.kind === 'input' ? reading.lock : undefined;
    this.#display.lock(lock !== undefined);
    this.#display.tell(lock || this.#failure);
    if (this.#waiting !== undefined) this.member.assign(this.#waiting);
  }

  #give(reading: Reading): void {
    const { holder, value } = reading;
    if (holder === this.#given?.holder && same(value, this.#given.value)) return;
    this.#isGiving = true;
    batch(() => {
      if (holder !== this.holder) this.#takeHolder(reading);
      this.#display.show(value, this.#binding.originals);
      [this.#given, this.#shown] = [reading, this.member.value];
      this.#isGiving = this.#isAssigned = false;
    });
  }

  /** A new object with the value that shows is taken for a copy of the old one, and keeps its default. */
  #takeHolder({ holder, value }: Reading): void {
    const isCopy = this.holder && same(value, this.#shown);
    if (!this.#defaults.has(holder)) {
      this.#defaults.set(holder, isCopy ? this.#defaults.get(this.holder!) : value);
      if (!isCopy) this.#binding.keepOriginal();
    }
    this.holder = holder;
    this.#display.setDefault(this.#defaults.get(holder));
  }

  #showFault(error: unknown): void {
    const last = this.#fault?.error;
    [this.#fault, this.#given] = [{ error }, undefined];
    if (error instanceof WrongKind && !error.isLike(last) && this.#isReplaced()) return;
    this.#display.lock(true);
    const isNews = this.#display.tell(messageOf(error) || 'Error');
    if (isNews && !(error instanceof WrongKind || error instanceof Absent)) this.#raise(error);
  }

  /** A spec may turn out to be bad only now. Thrown, that would end the polling of all rows. */
  #isReplaced(): boolean {
    try {
      return !!this.replace?.();
    } catch (error) {
      this.member.fail(error);
      return false;
    }
  }

  #asTarget(): Port {
    return {
      get: () => undefined,
      set: (value) => {
        if (!same(value, this.#shown)) this.#changed(value);
        this.#isAssigned = false;
        return true;
      },
      listen() {},
      fail: (error) => this.#raise(error),
    };
  }

  #changed(value: unknown): void {
    const before = this.#shown;
    this.#shown = value;
    this.isEcho = this.#host.isShowing;
    this.#failure = '';
    const { kind } = this.member;
    try {
      if (kind === 'action')
        Promise.resolve(this.#binding.call()).catch((error) => this.#fail(error));
      else if (kind === 'input' && this.#mayWrite(before)) this.#binding.write(value, before);
    } catch (error) {
      this.#fail(error);
    }
    // A setter may correct the value or refuse it. One that takes its time must not hold a thumb back.
    this.#given = undefined;
    if (this.#failure || !this.#hand.holds) this.#pull();
    this.#host.acted();
  }

  /** A new bound may clamp a value that the property has lost unseen. That must not replace its own. */
  #mayWrite(before: unknown): boolean {
    if (this.#display.isLocked) return false;
    return this.#isAssigned || isForeign(this.member) || same(before, this.#binding.read().value);
  }

  #fail(error: unknown): void {
    this.#failure = messageOf(error) || 'Error';
    if (this.#display.tell(this.#failure)) this.#raise(error);
  }

  #raise(cause: unknown): void {
    this.member.fail(new Error(`${this.property.name}: ${messageOf(cause)}`, { cause }));
  }
}
