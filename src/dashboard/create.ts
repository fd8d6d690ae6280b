import { parse } from '../shaoscript/parse.js';
import { Builder } from './builder.js';
import type { ShaoDashboard } from './dashboard.js';

export type DashboardOptions = Partial<
  Pick<
    ShaoDashboard,
    'func' | 'data' | 'name' | 'mode' | 'visible' | 'manual' | 'debounce' | 'persist' | 'kwargs'
  >
> & { state?: object | string };

/** Makes the element that a script describes. Throws `ShaoscriptError` for a bad one. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the script decides the element's type
export function shaoscript<T extends HTMLElement = any>(source: unknown): T {
  const spec = parse(source);
  for (const { message } of spec.warnings) console.warn(`shaoscript: ${message}`);
  return new Builder().build(spec) as T;
}

/** Makes a `<shao-dashboard>`. Its components can be read at once. A bad script shows in it. */
export function dashboard(source: unknown, options: DashboardOptions = {}): ShaoDashboard {
  const element = document.createElement('shao-dashboard');
  return Object.assign(element, { shaoscript: source }, options);
}
