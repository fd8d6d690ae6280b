import '../register.js';

export { controls } from './controls.js';
export { pane, type PaneOptions } from './pane/create.js';
export { ShaoPane } from './pane/pane.js';
export type { AnyRow, ControlsDashboard, ControlsSpec } from './types.js';
