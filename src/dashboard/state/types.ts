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
