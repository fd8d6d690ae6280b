// Right programs that compile against release 0.1.0, where much was `any`. They must keep compiling.
import { createElement, memo, useRef, type ComponentProps, type ComponentRef } from 'react';
import {
  bind,
  dashboard,
  fixed,
  interact,
  shaoscript,
  ShaoWidget,
  tuple,
  type Change,
  type Kwargs,
  type RunContext,
  type ShaoDashboard,
} from 'shaolin-elements';
import { ShaoDashboard as Dashboard } from 'shaolin-elements/react';

declare const text: string;
declare const names: string[];
const DAYS = '@(1,60)$d=Days';

// One variable, list or map for dashboards of several scripts.
let current = dashboard(DAYS);
current = dashboard('@txt$d=Name');
current = document.querySelector('shao-dashboard')!;
current = interact(({ x }) => x, { x: true });
const list = [dashboard(DAYS)];
list.push(dashboard('@tog$d=On'), current);
export const byName = new Map([
  ['days', dashboard(DAYS)],
  ['name', dashboard('@txt$d=Name')],
]);
export const plain: ShaoDashboard = dashboard(DAYS, { func: ({ days }) => days * 2 });
export const made: ReturnType<typeof dashboard>[] = [current, ...names.map((s) => dashboard(s))];
export const isCurrent = list[0] === dashboard('@tog$d=On');
export const options: Parameters<typeof dashboard>[1] = { func: ({ any }) => any.thing };
document.body.append(dashboard(DAYS, { func: ({ days }) => days.toFixed() }));

// Components come later, and scripts and modes change.
const board = dashboard(`
  @(1,60)$d=Days
  @dd$d=Kind&o=['rain','wind']
  sm$d=Many&o=[1,2]
  date$d=From
  date$d=To
  fr$d=Range
  file$d=Upload
  tabs$N=pages
    output$N=shown
`);
board.append(shaoscript('@fs$d=Late'));
board.func = ({ days, late }) => days + late;
board.func = ({ days, late }: { days: number; late: number }) => days + late;
board.shaoscript = '@txt$d=Other';
board.func = ({ other }: { other: string }) => other;
board.func = (kwargs) => names.map((name) => kwargs[name]);
board.components.late.value = 3;
board.addEventListener('shao-change', (event) => (event as CustomEvent).detail.name === 'late');
board.components.pages.mode = 'interactive';
board.observe(({ name, value }) => name === 'pages' && console.log(value));
export const values = [board.kwargs.late, ...names.map((name) => board.kwargs[name])];
export const elements = names.map((name) => board.components[name].value);
export const kwargs: Kwargs = board.kwargs;
export const days = board.kwargs.days as number;

// Values in the other forms that the manual allows.
board.kwargs = { days: '7', late: 1 };
board.kwargs = kwargs;
board.value = null;
const { kind, many, from, to, range, upload, pages, shown } = board.components;
kind.value = text;
kind.options = new Set(names);
kind.options.includes('rain');
kind.observe(({ value }: Change<string>) => value.toUpperCase());
many.value = names;
from.value = text;
to.min = from.value;
range.value = names.map(Number);
upload.value = new File([], 'a.csv');
pages.titles = 'One, Two';
console.log(shown.value.length);
board.components.days.value = '5';
shaoscript('dd').value.toUpperCase();
export const typed = shaoscript<HTMLInputElement>('mine$d=a');
export const widget: ShaoWidget = shaoscript('fs');
export const valued: HTMLElement & { value: number } = shaoscript('fs');

// Functions and observers with types of their own.
interface Weather {
  days: number;
  kind: 'rain' | 'wind';
  scale?: number;
}
const describe = ({ days, kind }: Weather, { signal }: RunContext) => [days, kind, signal];
interact(describe, { days: [1, 60], kind: names, extra: true });
dashboard("@(1,60)$d=Days\n@dd$d=Kind&o=['rain','wind','snow']", { func: describe });
dashboard('@date$d=From', { func: ({ from }: { from: Date }) => from.getTime() });
dashboard(DAYS, { func: (kwargs: Record<string, number>) => kwargs[text] });
dashboard(DAYS, { func: (kwargs: Kwargs) => kwargs[text] });
dashboard(DAYS, { func: () => 1 });
const context: RunContext = { data: 1, signal: new AbortController().signal };
describe({ days: 1, kind: 'rain' }, context);
board.func?.({ days: 1 }, context);
plain.func?.(plain.kwargs, context);
const hear = (change: Change) => change.name;
board.observe(hear);
board.unobserve(hear);
board.observe((change: Change<Kwargs>) => change.name);
plain.observe(({ value }) => value.ink);

// Abbreviations that are built elsewhere, and generic code around the library.
declare const abbreviations: Record<string, unknown>;
interact(({ a, b }) => a + b, abbreviations).components.a.value = 1;
interact(({ a }) => a.b, JSON.parse(text));
interact(({ a = 1 }) => a);
bind(({ a }) => a.b, abbreviations);
export function choose<Item>(items: Item[], show: (item: Item) => string) {
  return interact(({ item, all }) => [show(item), all.map(show)], {
    item: { options: items },
    all: fixed(items),
  });
}
export const panel = <Given extends Record<string, unknown>>(given: Given): ShaoDashboard =>
  interact((kwargs) => JSON.stringify(kwargs), given);
export const scripted = <Script extends string>(script: Script): ShaoDashboard =>
  dashboard(script, { func: (kwargs) => String(kwargs), manual: true });
const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b);
interact(({ shape }) => sum(shape.sides), { shape: [{ name: 'Triangle', sides: [3, 4, 5] }] });
interact(({ unit }) => unit === 'km', { unit: fixed('m') });
bind(({ numbers, x, n }) => sum(numbers) * x + +(n === 4), {
  numbers: [1, 2, 3],
  x: document.querySelector('shao-fs'),
  n: 3,
});
interact(({ n, on }) => n * 2 + +!on, {
  n: document.createElement('input'),
  on: document.querySelector<HTMLElement>('#on')!,
});
let bounds = tuple(0, 10);
bounds = [0, 20];
interact(({ x }) => x * 2, { x: bounds });

bind(({ list, cache }) => [list.push(1), (cache[text] ??= 1)], {
  list: fixed([]),
  cache: fixed({}),
});
const pairs = [
  ['One', 1],
  ['Two', 2],
];
interact(({ a, b }) => a * b, {
  a: pairs,
  b: { options: names.map((name, index) => [name, index]) },
});

// A function that mentions its own dashboard.
const own = dashboard(DAYS, { func: ({ days }) => void (own.components.days.max = days + 1) });

// Events, with casts and with declarations of the program's own.
declare global {
  interface HTMLElementEventMap {
    'shao-output': CustomEvent<{ value: string }>;
  }
}
const listener = (event: Event) => (event as CustomEvent<Change<number>>).detail.value;
board.addEventListener('shao-change', listener);
board.removeEventListener('shao-change', listener);
board.addEventListener('shao-change', (event) => (event as CustomEvent<Change>).detail);
kind.addEventListener('shao-change', listener as EventListener);
kind.addEventListener('shao-change', { handleEvent: listener });
document.addEventListener('shao-change', (event) => (event as CustomEvent).detail.anything);

export const listen = (element: ShaoWidget | ShaoDashboard | HTMLElement) =>
  element.addEventListener('keydown', (event) => event.key);

export class Stars extends ShaoWidget<number> {
  override addEventListener(type: string, listener: EventListenerOrEventListenerObject): void {
    super.addEventListener(type, listener);
  }
}

// React's wrapper as any other component.
const props: ComponentProps<typeof Dashboard> = { shaoscript: text, func: ({ a }) => a.b };
export const Memo = memo(Dashboard);
export const name = Dashboard.displayName;
export const created = createElement(Dashboard, { shaoscript: DAYS, func: ({ days }) => days });
export function App({ onChange }: { onChange(event: CustomEvent<Change>): void }) {
  const ref = useRef<ComponentRef<typeof Dashboard>>(null);
  const own = useRef<ShaoDashboard>(null);
  return (
    <>
      <Dashboard {...props} ref={ref} />
      <Dashboard shaoscript={DAYS} ref={own} value={kwargs} onShaoChange={onChange} key="a" />
      <Dashboard shaoscript={DAYS} onInput={(event) => console.log(event.currentTarget.value)} />
      <Memo shaoscript={DAYS} func={({ days }) => days} />
    </>
  );
}
