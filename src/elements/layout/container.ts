import { onOwnerRequest } from '../base/context.js';
import { prop } from '../base/element.js';
import { focusFirst } from '../base/focus.js';
import { asMode, memberOf, type Kind, type Member, type Mode } from '../base/member.js';
import { ShaoWidget } from '../base/widget.js';

const membersIn = (box: Element): Member[] =>
  [...box.querySelectorAll('*')].flatMap((element) => memberOf(element) ?? []);

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it must have the class's parameters
export interface Container<T> {
  // A box also hears the changes of its children, whose values may be anything.
  addEventListener: HTMLElement['addEventListener'];
}

/** The base of widgets that hold others. Disabling one disables what is in it. */
export abstract class Container<T> extends ShaoWidget<T> {
  /** How its dashboard treats it. */
  @prop(asMode, 'passive') override mode!: Mode;

  #disabledMembers = new Set<Member>();
  #watching?: AbortController;

  /** @internal */
  override get kind(): Kind {
    return 'static';
  }

  override focus(options?: FocusOptions): void {
    focusFirst(membersIn(this), options);
  }

  protected override activate(): void {}

  /** @internal Call when children may have come or gone. */
  passDisabled(): void {
    const before = this.#disabledMembers;
    this.#disabledMembers = new Set(this.disabled ? membersIn(this) : []);
    for (const member of [...before, ...this.#disabledMembers]) {
      member.disableBy(this, this.#disabledMembers.has(member));
    }
  }

  protected override propertyChanged(name: string): void {
    super.propertyChanged(name);
    if (name !== 'disabled') return;
    this.passDisabled();
    this.#watching?.abort();
    this.#watching = this.disabled ? this.#watchForMembers() : undefined;
  }

  #watchForMembers(): AbortController {
    const watching = new AbortController();
    const observer = new MutationObserver(() => this.passDisabled());
    observer.observe(this, { childList: true, subtree: true });
    watching.signal.addEventListener('abort', () => observer.disconnect());
    // A child also becomes a member with no mutation: when its tag is defined, or made a word.
    onOwnerRequest(this, (element) => this.#disableChild(element), watching.signal);
    return watching;
  }

  #disableChild(element: Element): void {
    const member = element !== this && this.contains(element) && memberOf(element);
    if (!member) return;
    this.#disabledMembers.add(member);
    member.disableBy(this, true);
  }
}

/** Not `instanceof`, since the box may belong to another copy of the library. */
export const isBox = (element: Element): element is Container<unknown> => 'passDisabled' in element;
