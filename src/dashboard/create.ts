import type { Loose, OnceKnown } from '../core/loose.js';
import { warnOfUnknownKeys } from '../core/unknown-keys.js';
import { parse } from '../shaoscript/parse.js';
import type { IsReadable } from '../shaoscript/types/outline.js';
import { Builder } from './builder.js';
import type { ShaoDashboard } from './dashboard.js';
import type { ScriptArguments, ScriptComponents, ScriptElement } from './inferred.js';
import type { DashboardFunction } from './run-context.js';
import type { FunctionOf, KwargsOf } from './typed.js';

const OPTIONS = [
  'func',
  'data',
  'name',
  'mode',
  'visible',
  'manual',
  'debounce',
  'persist',
  'density',
  'kwargs',
  'state',
  'showIf',
  'enableIf',
] as const;

export interface DashboardOptions<Func = DashboardFunction> extends Partial<
  Pick<ShaoDashboard, Exclude<(typeof OPTIONS)[number], 'func' | 'state'>>
> {
  /** Called as `func(kwargs, { data, signal, changed })` at the start and after interactive changes. */
  func?: Func;
  /** A state to apply: an object, its text or its URL. */
  state?: object | string;
}

/** The dashboard of a script. If types cannot read that, it is a dashboard like any other. */
export type ScriptDashboard<Source> =
  IsReadable<Source> extends true
    ? ShaoDashboard<KwargsOf<ScriptArguments<Source>>, ScriptComponents<Source>>
    : ShaoDashboard;

/** Makes the element that a script describes. Throws `ShaoscriptError` for a bad one. */
export function shaoscript<Source extends string>(source: Source): ScriptElement<Source>;
export function shaoscript<T extends HTMLElement = Loose>(source: unknown): T;
export function shaoscript(source: unknown): HTMLElement {
  const spec = parse(source);
  for (const { message } of spec.warnings) console.warn(`shaoscript: ${message}`);
  return new Builder().build(spec);
}

/** `owner` is the function that the user called, for warnings. */
export function setOptions(element: ShaoDashboard, options: object, owner: string): ShaoDashboard {
  // Any property of the element may be set, such as its `id`.
  const others = Object.keys(options ?? {}).filter((key) => !(key in element));
  warnOfUnknownKeys(owner, others, OPTIONS);
  return Object.assign(element, options);
}

export function createDashboard(source: unknown, options: object, owner: string): ShaoDashboard {
  const element = Object.assign(document.createElement('shao-dashboard'), { shaoscript: source });
  return setOptions(element, options, owner);
}

/**
 * Makes a `<shao-dashboard>`. Its components can be read at once. A bad script shows in it.
 * A literal script gives the types of its values, and `dashboard<Values>()` states them.
 */
export function dashboard<Stated = unknown, const Source = unknown, Asked = unknown>(
  source: Source,
  options?: DashboardOptions<
    unknown extends Stated
      ? FunctionOf<ScriptArguments<Source>, Asked>
      : DashboardFunction<OnceKnown<Stated>>
  >,
): unknown extends Stated ? ScriptDashboard<Source> : ShaoDashboard<OnceKnown<Stated>>;
export function dashboard(source: unknown, options: object = {}): ShaoDashboard {
  if (typeof options === 'function') {
    console.warn('dashboard takes options after its script. Write dashboard(script, { func }).');
  }
  return createDashboard(source, options, 'dashboard');
}
