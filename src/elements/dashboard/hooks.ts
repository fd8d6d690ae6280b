import type { ShaoDashboard } from './dashboard.js';
import type { Components, NamedLinks } from './named-links.js';

/** The basic bundle leaves parts out, and loads them when they are needed. */
export const dashboardHooks: {
  /** Loads all widgets. Only the basic bundle sets it. */
  loadAll?: () => Promise<unknown>;
  createLinks?: (components: () => Components) => NamedLinks;
  print?: (dashboard: ShaoDashboard) => string;
} = {};

export function needsAll(): never {
  throw new Error('To use links or state from code, import shaolin.js.');
}
