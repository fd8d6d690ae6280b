import { batch } from '../core/changes.js';
import { isObject, same } from '../core/equal.js';
import { messageOf } from '../core/errors.js';
import { connect, type Link } from '../core/links.js';
import { isForeign, type Member } from '../elements/base/member.js';
import type { ShaoWidget } from '../elements/base/widget.js';
import { portFor } from '../ports/port-for.js';
import { Display } from './display.js';
import { WrongKind, type Form } from './form.js';
import { Hand } from './hand.js';
import { Originals } from './originals.js';
import { Absent, hasSetter, readKey, whyReadOnly, type Property } from './property.js';

/** What a row needs of the tree that it is in. */
export interface RowHost {
  /** Whether widgets are being given what code has set. */
  readonly isShowing: boolean;
  /** Runs `work`, which gives widgets what code has set, as one change. */
  showing(work: () => void): void;
  /** The row has written to the object or called its function, so other properties may have changed. */
  acted(): void;
}

const NOTHING = Symbol('nothing');

/** Keeps a widget and a property in step. Only a change of the widget writes to the property. */
export class Row {
  readonly property: Property;
  readonly member: Member;
  /** Whether its last change was one that code had made to the object. */
  isEcho = false;
  /** Called when the property holds another kind of value. Tells whether the row was replaced. */
  replace?: () => boolean;
  readonly #form: Form;
  readonly #host: RowHost;
  readonly #display: Display;
  readonly #hand: Hand;
  readonly #originals: Originals;
  readonly #link: Link;
  /** What the property last held, that as the widget's value, and what the widget made of it. */
  #held: unknown = NOTHING;
  #read: unknown = NOTHING;
  #shown: unknown;
  #isBusy = false;
  #isLocked = false;
  #isBroken = false;
  /** Whether the property holds what this row last wrote. */
  #isOwnValue = false;
  /** Why the last write or call failed. */
  #failure = '';

  constructor(property: Property, member: Member, form: Form, host: RowHost) {
    this.property = property;
    this.member = member;
    this.#form = form;
    this.#host = host;
    this.#display = new Display(member);
    this.#originals = new Originals(form);
    const refresh = (): void => {
      if (!this.#isBusy) host.showing(() => this.poll());
    };
    this.#hand = new Hand(member.widget, refresh);
    if (!isForeign(member)) (member as ShaoWidget).beforeAssign = refresh;
    this.#pull();
    this.#shown = member.value;
    // As the target of a link it hears every change, and before observers and `func` do.
    this.#link = connect(portFor(member.widget), this.#asTarget(), false);
  }

  /** Whether it shows its property. */
  get fits(): boolean {
    return !this.#isBroken;
  }

  /** Whether a state can put its value back. */
  get isSaved(): boolean {
    const hasJson = (item: unknown): boolean => typeof item !== 'number' || Number.isFinite(item);
    return !this.#isLocked && [this.#shown].flat().every(hasJson);
  }

  /** Its value now. This changes no widget, so a run or an observer that asks causes no other. */
  get value(): unknown {
    const { value } = this.member;
    if (this.#host.isShowing || this.#hand.holds || !same(value, this.#shown)) return value;
    try {
      return this.#form.read(this.property.read());
    } catch {
      return value;
    }
  }

  /** Shows what the property holds, unless the user has the widget. Tells whether that has changed. */
  readonly poll = (): boolean => {
    const before = this.#shown;
    const isUnwritten = !same(this.member.value, before);
    if (this.#hand.holds || isUnwritten) return false;
    this.#pull();
    if (same(before, this.#shown)) return false;
    this.isEcho = true;
    this.#isOwnValue = false;
    this.#failure = '';
    return true;
  };

  remove(): void {
    this.#link.unlink();
    (this.member as ShaoWidget).beforeAssign = undefined;
    this.member.widget.remove();
  }

  #pull(): void {
    let held: unknown = NOTHING;
    try {
      const { holder, key } = this.property;
      held = readKey(holder, key);
      this.#take(held);
      const [part] = this.#form.parts?.(held) ?? [];
      const takesInput = this.member.kind === 'input';
      const lock = takesInput
        ? whyReadOnly(part ? (held as object) : holder, part ?? key)
        : undefined;
      this.#isBroken = false;
      this.#setLock(lock !== undefined, lock || this.#failure);
    } catch (error) {
      const isNewKind = error instanceof WrongKind && !Object.is(held, this.#held);
      [this.#held, this.#read, this.#isBroken] = [held, NOTHING, true];
      if (isNewKind && this.replace?.()) return;
      const isExpected = error instanceof WrongKind || error instanceof Absent;
      if (this.#setLock(true, messageOf(error) || 'Error') && !isExpected) this.#raise(error);
    }
  }

  #take(held: unknown): void {
    if (this.#read !== NOTHING && !isObject(held) && Object.is(held, this.#held)) return;
    const read = this.#form.read(held);
    this.#held = held;
    if (this.member.kind === 'action' || same(read, this.#read)) return;
    if (!this.#originals.shown.length) this.#originals.keep(read, held);
    this.#read = read;
    this.#isBusy = true;
    try {
      batch(() => {
        this.#display.show(read, this.#originals.shown);
        this.#shown = this.member.value;
      });
    } finally {
      this.#isBusy = false;
    }
  }

  /** Tells whether the message is a new one. */
  #setLock(isLocked: boolean, message: string): boolean {
    if (isLocked !== this.#isLocked) this.member.disableBy(this, (this.#isLocked = isLocked));
    return this.#display.tell(message);
  }

  #asTarget(): Parameters<typeof connect>[1] {
    return {
      get: () => undefined,
      set: (value) => {
        if (!same(value, this.#shown)) this.#changed(value);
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
      if (kind === 'action') this.#call();
      else if (kind === 'input' && !this.#isLocked) this.#write(value, before);
    } catch (error) {
      this.#fail(error);
    }
    // A setter may correct the value or refuse it. One that takes its time must not hold a thumb back.
    this.#read = NOTHING;
    if (this.#failure || !this.#hand.holds) this.#pull();
    this.#host.acted();
  }

  #write(value: unknown, before: unknown): void {
    const { holder, key } = this.property;
    const held = readKey(holder, key);
    const read = this.#form.read(held);
    if (!this.#isOwnValue) this.#originals.keep(read, held);
    this.#isOwnValue = true;
    const original = this.#hand.holds ? undefined : this.#originals.restore(value, held);
    const next = original ?? this.#form.write(value, held, before);
    // A getter may have given a copy, and a setter may do more than store.
    if (!isObject(held) || next !== held || hasSetter(holder, key)) holder[key] = next;
  }

  #call(): void {
    const { holder, key } = this.property;
    const result: unknown = Reflect.apply(holder[key] as () => unknown, holder, []);
    Promise.resolve(result).catch((error) => this.#fail(error));
  }

  #fail(error: unknown): void {
    this.#failure = messageOf(error) || 'Error';
    if (this.#display.tell(this.#failure)) this.#raise(error);
  }

  #raise(cause: unknown): void {
    this.member.fail(new Error(`${this.property.name}: ${messageOf(cause)}`, { cause }));
  }
}
