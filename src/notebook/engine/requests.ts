// What Python can ask of the engine. Each request is one tick, so the order inside it does not matter.
import { batch } from '../../core/changes.js';
import { camelCase } from '../../core/names.js';
import { dashboard } from '../../dashboard/create.js';
import { resolve, type Reference } from '../../dashboard/references.js';
import type { Change } from '../../elements/base/member.js';
import type { ShaoComponent } from '../../elements/base/component.js';
import { elementOf, type Endpoint } from '../../ports/port-for.js';
import { snakeCase } from '../../shaoscript/keys.js';
import { parse } from '../../shaoscript/parse.js';
import type { SpecNode } from '../../shaoscript/spec.js';
import { settingFromShared, sharesValue, type Layout } from '../protocol.js';
import { Board, typed, type Typed } from './board.js';
import { LongLists } from './long-lists.js';
import { readSource, type Source } from './source.js';

/** Python's transform of this id, on JSON. It gives `{ value }` or `{ error }`. */
declare const transformInPython: (id: number, value: string) => string;

interface Heard {
  board: string;
  /** The component that changed, or null where the dashboard's own observers hear of it. */
  place: number | null;
  name: string;
  value: Typed;
  old: Typed;
}

/** What has happened since Python last asked. */
export const news = {
  heard: [] as Heard[],
  due: [] as string[],
  errors: [] as string[],
  changed: [] as string[],
};

const boards = new Map<string, Board>();
const ids = new WeakMap<object, string>();

const boardOf = (id: string): Board => boards.get(id)!;

const layoutOf = ({ tag, props, children, element }: SpecNode): Layout => ({
  tag,
  props,
  children: children.map(layoutOf),
  dashboard: element && ids.get(element),
});

/** The dashboard that each member is in, and that each dashboard is. */
const homes = new WeakMap<object, string>();

/** Call when an element would draw again. */
export function noteChange(element: Element): void {
  const id = ids.get(element) ?? homes.get(element);
  if (id && !news.changed.includes(id)) news.changed.push(id);
}

/** Call with each `shao-error`. */
export function noteError(element: Element, message: string): void {
  const { name } = element as ShaoComponent;
  const isComponent = name && element.localName !== 'shao-dashboard';
  news.errors.push(isComponent ? `${name}: ${message.replace(/^value: /, '')}` : message);
}

function listen(id: string, { element, members }: Board): void {
  const hear = (place: number | null, { name, value, old }: Change): void => {
    const source = place === null ? element.components[name] : members[place];
    news.heard.push({
      board: id,
      place,
      name,
      value: typed(value, source),
      old: typed(old, source),
    });
  };
  element.observe((change) => hear(null, change));
  members.forEach((member, place) => {
    homes.set(member, id);
    if (sharesValue(member))
      (member.widget as ShaoComponent).observe((change) => hear(place, change));
  });
}

/** Where Python knows the component of an endpoint, so that it can keep objects that are options. */
function addressOf(endpoint: Endpoint): End | undefined {
  const [element, property = 'value'] = [endpoint].flat() as [Element, string?];
  for (const [id, { members }] of boards) {
    const place = members.findIndex(({ widget }) => widget === element);
    if (place >= 0) return [id, place, snakeCase(property)];
  }
}

function transformOf(id: number, from: Endpoint, to: Endpoint): (value: unknown) => unknown {
  const target = addressOf(to) ?? null;
  return (value) => {
    const given = { value: typed(value, elementOf(from)), target };
    const answer = JSON.parse(transformInPython(id, JSON.stringify(given)));
    if ('error' in answer) throw new Error(answer.error);
    return settingFromShared(target?.[2] ?? '', answer.value);
  };
}

/** One end of a link: a path in the dashboard, or a component of any, with a property. */
type End = string | [board: string, place: number | null, property: string];

function referenceOf(end: End): Reference {
  if (typeof end === 'string') return end;
  const [id, place, property] = end;
  const { element, members } = boardOf(id);
  return [place === null ? element : members[place]!.widget, camelCase(property)];
}

export const requests = {
  create(id: string, given: Source) {
    const source = readSource(given, (nested) => boardOf(nested).element);
    // Parsed here too, since a dashboard only shows a script's error and Python must raise it.
    const spec = parse(source);
    const element = dashboard(source);
    ids.set(element, id);
    const board = new Board(element);
    boards.set(id, board);
    listen(id, board);
    const nested = board.members.map(({ widget }) => ids.get(widget) ?? null);
    return {
      layout: layoutOf(spec),
      nested,
      warnings: spec.warnings.map(({ message }) => message),
    };
  },

  forget: (gone: string[]) => gone.forEach((id) => boards.delete(id)),
  places: (id: string) => boardOf(id).places,
  properties: (id: string, place: number) => boardOf(id).propertiesAt(place),
  get: (id: string, place: number | null, key: string) => boardOf(id).get(place, key),

  set(edits: [id: string, place: number | null, key: string, value: unknown][]) {
    batch(() => edits.forEach(([id, ...edit]) => boardOf(id).set(...edit)));
  },

  /** The dashboard decides when its function is due, and Python runs it. */
  setFunc(id: string, hasFunc: boolean) {
    boardOf(id).element.func = hasFunc ? () => void news.due.push(id) : undefined;
  },

  applyState(id: string, state: object | string) {
    const report = boardOf(id).element.applyState(state);
    // Styles ask for no drawing, and may be those of any dashboard inside.
    news.changed.push(...boards.keys());
    // Python warns of these, and does not raise them.
    if (report.problems.length) news.errors.pop();
    return report;
  },

  reset: (id: string) => boardOf(id).element.reset(),

  link(id: string, ends: [End, End], twoWay: boolean, transform: number | null) {
    const { element } = boardOf(id);
    const resolved = ends.map((end) => resolve(element.components, referenceOf(end), true));
    const [a, b] = resolved as [Endpoint, Endpoint];
    if (twoWay) element.link(a, b);
    else element.dlink(a, b, transform === null ? undefined : transformOf(transform, a, b));
  },

  unlink: (id: string, [a, b]: [End, End]) =>
    boardOf(id).element.unlink(referenceOf(a), referenceOf(b)),

  /** All that the views of these dashboards show. */
  shown(wanted: string[], knownLists: string[]) {
    const longLists = new LongLists(knownLists);
    const shown = wanted.map(boardOf).map((board) => ({
      settings: board.settings(longLists),
      values: board.values,
    }));
    return { boards: shown, longLists: longLists.unknown };
  },
};
