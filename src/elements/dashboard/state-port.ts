import type { ShaoComponent } from '../base/component.js';
import type { ShaoDashboard } from './dashboard.js';

/** What a state holds of one component. */
export interface ComponentState {
  value?: unknown;
  css_traits?: Record<string, { widget?: string; target?: string }>;
  widget_attrs?: Record<string, unknown>;
  /** The components of a nested dashboard. */
  components?: Record<string, ComponentState>;
}

export interface State {
  format: 'shaolin-state';
  version: 1;
  components: Record<string, ComponentState>;
}

export interface StateReport {
  /** False if the state could not be read, and nothing has changed. */
  applied: boolean;
  problems: string[];
}

/** Saving and restoring. The main entry plugs it in, so that imports keep pointing one way. */
export interface StateController {
  readonly manager: HTMLElement;
  /** Something that is bringing starting values, here or in a nested dashboard. It never rejects. */
  readonly loading: Promise<unknown> | undefined;
  /** Updated when components or their styling may have changed. */
  readonly watchers: Set<{ requestUpdate(): void }>;
  read(): State;
  apply(state: unknown): StateReport;
  load(url: string): void;
  /** Components have come, gone or been renamed, or `persist` has changed. */
  refresh(): void;
  /** The component may be in a nested dashboard. */
  valueChanged(member: ShaoComponent): void;
  /** The dashboard has been reset. */
  forget(): void;
}

type Factory = (dashboard: ShaoDashboard) => StateController;

/** `standIn` serves a bundle that loads `create` only when it is needed. */
export const stateHooks: { create?: Factory; standIn?: Factory } = {};
