import { camelCase } from '../../core/names.js';
import type { ShaoDashboard } from '../../dashboard/dashboard.js';
import { handleOf } from '../../dashboard/handle.js';
import { settableProperties } from '../../dashboard/state/attributes.js';
import { readTraits } from '../../dashboard/state/snapshot.js';
import type { Member } from '../../elements/base/member.js';
import type { Wire } from '../../remote/decode.js';
import { toWire } from '../../remote/encode.js';
import { snakeCase } from '../../shaoscript/keys.js';
import {
  settingFromShared,
  sharedValue,
  takesFiles,
  type BoardSettings,
  type Settings,
} from '../protocol.js';
import { File } from './host.js';
import type { LongLists } from './long-lists.js';

/** A value for Python's decoder. Its buffers are files, which Python knows by their ids. */
export interface Typed {
  wire: Wire;
  files: number[];
}

/** The widget decides what its value is in Python: an int or a float, a list or a tuple. */
export function typed(value: unknown, source?: object): Typed {
  const { value: wire, parts } = toWire({ value }, () => source);
  return { wire, files: parts.map((part) => (part as unknown as File).id) };
}

const OWN_PROPERTIES = ['name', 'mode', 'visible', 'disabled', 'manual'];

const propertiesOf = (member: Member): string[] =>
  handleOf(member) ? OWN_PROPERTIES : ['name', ...settableProperties(member)];

function settingsOf(member: Member, longLists: LongLists): Settings {
  const set = propertiesOf(member).filter((property) => member.settings[property] !== undefined);
  const entries = set.map((property) => [property, member.settings[property]] as const);
  return { ...longLists.takeOut(entries), traits: readTraits(member) };
}

/** A dashboard in the engine. A component is named by its place in the script, and itself by null. */
export class Board {
  readonly element: ShaoDashboard;
  readonly members: readonly Member[];

  constructor(element: ShaoDashboard) {
    this.element = element;
    this.members = handleOf(element)!.members.all;
  }

  settings(longLists: LongLists): BoardSettings {
    const { element, members } = this;
    return {
      own: settingsOf(element, longLists),
      hasFunc: !!element.func,
      members: members.map((member) => settingsOf(member, longLists)),
    };
  }

  get values(): unknown[] {
    return this.members.map(sharedValue);
  }

  /** The place of each component, by its name. */
  get places(): Record<string, number> {
    const { byName } = handleOf(this.element)!.members;
    const named = this.members.map((member, place) => [member.name, place] as const);
    return Object.fromEntries(
      named.filter(([name, place]) => byName.get(name) === this.members[place]),
    );
  }

  /** In Python's spelling. */
  propertiesAt(place: number): string[] {
    return ['value', ...propertiesOf(this.#at(place))].map(snakeCase);
  }

  get(place: number | null, key: string): Typed {
    const member = this.#at(place);
    const isValue = ['value', 'kwargs', 'interactive_kwargs', 'min', 'max', 'step'].includes(key);
    return typed(Reflect.get(member, camelCase(key)), isValue ? member : undefined);
  }

  set(place: number | null, key: string, value: unknown): void {
    const member = this.#at(place);
    const { name } = member;
    const isFiles = key === 'value' && takesFiles(member) && Array.isArray(value);
    const files = isFiles && value.map(({ name, type, id }: File) => new File(name, type, id));
    Reflect.set(member, camelCase(key), files || settingFromShared(key, value));
    // A new label must not rename an argument of the function.
    if (key === 'description' && name && member.name !== name) member.name = name;
  }

  #at(place: number | null): Member {
    return place === null ? this.element : this.members[place]!;
  }
}
