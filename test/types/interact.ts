// What `interact` and `bind` infer. Each line after `@ts-expect-error` must fail.
import { bind, dashboard, fixed, interact, outputs, shaoscript, tuple } from 'shaolin-elements';
import { exactly, loose, type Tag } from './support.js';

// @ts-expect-error -- a typo
interact(({ radus }) => radus, { radius: [0, 2] });
// @ts-expect-error -- a number has no such method
interact(({ radius }) => radius.toUpperCase(), { radius: [0, 2] });
// @ts-expect-error -- no such option
interact(({ kind }) => kind === 'c', { kind: ['a', 'b'] });
// @ts-expect-error -- no such option of a dashboard
interact(({ x }) => x, { x: 1 }, { debouce: 1 });

interface City {
  name: string;
  at: number[];
}
declare const cities: City[];
declare const numbers: number[];
declare const names: string[];
declare const input: HTMLInputElement;
declare const anything: unknown;
enum Speed {
  Slow,
  Fast,
  Faster,
}

const all = interact(
  (kwargs, { changed, signal }) => {
    exactly<string[]>()(changed);
    exactly<AbortSignal>()(signal);
    exactly<{
      number: number;
      flag: boolean;
      text: string;
      day: Date | null;
      two: number;
      four: number;
      tupled: number;
      range: [number, number];
      bounds: number;
      log: number;
      words: 'a' | 'b';
      five: 1 | 2 | 3 | 4 | 5;
      mixed: 'auto' | 1 | null;
      pairs: 1 | 2;
      sizes: 1 | 2 | 4 | 8;
      labelled: 'x' | 'y';
      several: ('a' | 'b')[];
      one: 'a' | 'b';
      speed: Speed.Slow | Speed.Fast;
      set: string;
      city: City;
      name: string;
      numbers: number;
      point: { x: number; path: number[] };
      constant: City[];
      mark: string;
      slider: number;
      choice: 'p' | 'q';
      files: File[];
    }>()(kwargs);
  },
  {
    number: 5,
    flag: true,
    text: 'Hello',
    day: new Date(),
    two: [0, 10],
    four: [0, 10, 1, 5],
    tupled: tuple(0, 10),
    range: tuple(0, 10, 1, tuple(2, 3)),
    bounds: { min: 0, max: 1, label: 'Share' },
    log: { min: 1, max: 1e6, log: true },
    words: ['a', 'b'],
    five: [1, 2, 3, 4, 5],
    mixed: ['auto', 1, null],
    pairs: [
      ['One', 1],
      ['Two', 2],
    ],
    sizes: { options: [1, 2, 4, 8], value: 2 },
    labelled: { options: { X: 'x', Y: 'y' } },
    several: { options: ['a', 'b'], multiple: true },
    one: { options: ['a', 'b'], multiple: false },
    speed: { options: [Speed.Slow, Speed.Fast] },
    set: { options: new Set(names) },
    city: cities,
    name: names,
    numbers,
    point: [{ x: 1, path: [1, 2] }],
    constant: fixed(cities),
    mark: fixed('!'),
    slider: document.createElement('shao-fs'),
    choice: shaoscript("dd$o=['p','q']"),
    files: shaoscript('file'),
  },
);
exactly<number>()(all.kwargs.two);
exactly<'a' | 'b'>()(all.value.words);
// A constant is an argument, and no value of the dashboard.
exactly<unknown>()(all.kwargs.constant);
exactly<Tag<'text'>>()(all.components.text);
exactly<Tag<'fs'>>()(all.components.slider);
exactly<number>()(all.components.bounds.max);
exactly<'a' | 'b'>()(all.components.words.value);
all.components.several.value.forEach((item) => exactly<'a' | 'b'>()(item));
loose(all.components.other);
document.body.append(all.components.output);
all.observe((change) => change.name === 'day' && exactly<Date | null>()(change.value));

interact(
  ({ native, unknown, later, listed, nested, plain }) => {
    loose(native);
    loose(unknown);
    loose(later);
    loose(listed);
    loose(plain.ink);
    exactly<string>()(nested.ink);
  },
  {
    native: input,
    unknown: anything,
    later: { options: [] },
    listed: document.createElement('shao-dd'),
    nested: dashboard('@color$d=Ink'),
    plain: document.createElement('shao-dashboard'),
  },
);

const area = ({ width, height }: { width: number; height: number }) => width * height;
interact(area, { width: 1, height: 2, unused: true });
// @ts-expect-error -- it has no widget for `height`
interact(area, { width: 1 });
// @ts-expect-error -- text for a number
interact(area, { width: 1, height: 'tall' });

const side = shaoscript('(1,10)$d=Side');
bind(
  (kwargs) =>
    exactly<{
      side: number;
      max: number;
      found: boolean;
      power: number;
      unit: string;
      cities: City[];
      kept: HTMLInputElement;
    }>()(kwargs),
  {
    side,
    max: [side, 'max'],
    found: document.querySelector('shao-tog'),
    power: 3,
    unit: 'm',
    cities,
    kept: fixed(input),
  },
);
bind(({ input }, { changed }) => [loose(input), changed.length], { input });
// @ts-expect-error -- a typo
bind(({ sied }) => sied, { side });

exactly<{ total: number }>()(outputs({ total: 1 }));
