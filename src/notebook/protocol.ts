// What Python's engine and the views in a notebook tell each other. Python passes it on unread.
import type { ComponentState } from '../dashboard/state/types.js';
import type { Member } from '../elements/base/member.js';
import type { Wire } from '../remote/decode.js';
import type { SpecNode } from '../shaoscript/spec.js';

/** A parsed script, in which a nested dashboard is its id. */
export interface Layout extends Pick<SpecNode, 'tag' | 'props'> {
  children: Layout[];
  dashboard?: string;
}

/** How a component looks and behaves, apart from its value. */
export interface Settings {
  properties: Record<string, unknown>;
  traits: ComponentState['css_traits'];
}

export interface BoardSettings {
  own: Settings;
  hasFunc: boolean;
  /** In the order of the script, as are values. */
  members: Settings[];
}

/** A file without its content, which Python keeps. */
export interface FileStub {
  name: string;
  type: string;
}

/** The last run of a dashboard's function. */
export interface Run {
  serial: number;
  value?: Wire;
  error?: string;
  buffers: DataView[];
  /** What it printed and displayed, as the types and contents of Jupyter's messages. */
  outputs: [type: string, content: unknown][];
}

/** JSON drops the `columns` of a table's data, so they travel beside its records. */
interface SharedRecords {
  records: unknown[];
  columns: unknown;
}

export function sharedSetting(setting: unknown): unknown {
  const hasColumns = Array.isArray(setting) && 'columns' in setting;
  return hasColumns ? { records: setting, columns: setting.columns } : setting;
}

export function settingFromShared(property: string, shared: unknown): unknown {
  const { records, columns } = Object(shared) as Partial<SharedRecords>;
  return property === 'data' && records ? Object.assign([...records], { columns }) : shared;
}

export const takesFiles = ({ widget }: Member): boolean => widget.localName === 'shao-file';

/** A member's value as JSON that it takes back. Null for one whose value is not shared. */
export function sharedValue(member: Member): unknown {
  const { kind, value } = member;
  if (takesFiles(member))
    return (value as File[]).map(({ name, type }): FileStub => ({ name, type }));
  if (!sharesValue(member)) return null;
  return kind === 'input' ? member.savedValue : JSON.parse(JSON.stringify(value));
}

/** An output shows results, and a nested dashboard shares its own members. */
export const sharesValue = ({ widget }: Member): boolean =>
  widget.localName !== 'shao-output' && widget.localName !== 'shao-dashboard';
