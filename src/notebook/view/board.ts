import { same } from '../../core/equal.js';
import { Builder } from '../../dashboard/builder.js';
import { PLACES, TRAITS, writeTrait } from '../../dashboard/state/traits.js';
import type { ShaoComponent } from '../../elements/base/component.js';
import type { Member } from '../../elements/base/member.js';
import type { SpecNode } from '../../shaoscript/spec.js';
import { settingFromShared, sharedValue, sharesValue, takesFiles } from '../protocol.js';
import type { BoardSettings, FileStub, Layout, Settings } from '../protocol.js';
import type { Outbox } from './outbox.js';
import { Runs, type Connection } from './runs.js';

/** Sets what differs from the settings before. The rest may have been set by the user, as `playing` is. */
function applySettings(
  member: Member,
  { properties, traits = {} }: Settings,
  before?: Settings,
): void {
  const old = before?.properties ?? {};
  for (const key in { ...old, ...properties }) {
    if (same(old[key], properties[key])) continue;
    Reflect.set(member, key, settingFromShared(key, properties[key]));
  }
  if (same(traits, before?.traits ?? {})) return;
  for (const place of PLACES) {
    for (const trait of TRAITS) writeTrait(member[place], trait, traits[trait]?.[place]);
  }
}

/** Another view's files show by their names. */
const emptyFile = ({ name, type }: FileStub): File => new File([], name, { type });

const isRunButton = (node: EventTarget): boolean => !!(node as Element).part?.contains('run');

/** One dashboard of a view. */
export class Board {
  readonly element = document.createElement('shao-dashboard');
  readonly runs: Runs;
  readonly #members: Member[] = [];
  readonly #outbox: Outbox;
  #settings?: BoardSettings;

  constructor(id: string, layout: Layout, connection: Connection, nested: (id: string) => Board) {
    const outbox = (this.#outbox = connection.outbox);
    const { element } = this;
    this.runs = new Runs(element, connection);
    const toSpec = ({ tag, props, children, dashboard }: Layout): SpecNode => ({
      tag,
      props,
      children: children.map(toSpec),
      element: dashboard ? nested(dashboard).element : undefined,
    });
    element.append(new Builder().build(toSpec(layout), (member) => this.#members.push(member)));
    const onClick = (event: Event): void => {
      if (event.target === element && event.composedPath().some(isRunButton)) outbox.run(id);
    };
    element.addEventListener('click', onClick, { capture: true });
  }

  /** Calls `listener` when a member changes, with its place in the script. */
  observe(listener: (member: Member, place: number) => void): void {
    this.#members.forEach((member, place) => {
      if (sharesValue(member))
        (member.widget as ShaoComponent).observe(() => listener(member, place));
    });
  }

  /** Call inside a batch. */
  show(settings: BoardSettings, values: unknown[]): void {
    const before = this.#settings;
    this.#settings = settings;
    applySettings(this.element, settings.own, before?.own);
    this.element.func = settings.hasFunc ? this.runs.func : undefined;
    this.#members.forEach((member, place) => {
      if (sharesValue(member) || member.kind === 'static') {
        applySettings(member, settings.members[place]!, before?.members[place]);
      }
      const value = values[place];
      if (this.#outbox.holds(member) || same(sharedValue(member), value)) return;
      member.assign(takesFiles(member) ? (value as FileStub[]).map(emptyFile) : value);
    });
  }
}
