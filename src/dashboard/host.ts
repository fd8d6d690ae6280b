import type { ShaoComponent } from '../elements/base/component.js';
import type { DashboardElement } from './handle.js';
import type { Kwargs } from './run-context.js';

interface DashboardSettings {
  readonly shaoscript?: unknown;
  readonly src: string;
  readonly data: unknown;
  readonly manual: boolean;
  readonly debounce: number;
}

/** The `<shao-dashboard>` element, as its controllers see it. */
export type Host = ShaoComponent<Kwargs> & DashboardElement & DashboardSettings;
