import { isObject, isPlainObject } from '../core/equal.js';
import { quote } from '../core/errors.js';
import type { OnceKnown } from '../core/loose.js';
import { setOptions, type DashboardOptions } from '../dashboard/create.js';
import type { ShaoDashboard } from '../dashboard/dashboard.js';
import { handleOf } from '../dashboard/handle.js';
import type { DashboardFunction } from '../dashboard/run-context.js';
import { Tree } from './tree.js';
import type { Checked, ControlsDashboard, ControlsSpec, ControlValues, Rows } from './types.js';

/**
 * Makes a dashboard whose widgets read and write the properties of an object: those that `spec`
 * names, or else its own enumerable ones. Throws for a bad spec.
 */
export function controls<Target extends object, const Given = undefined>(
  object: Target,
  spec?: Given & NoInfer<ControlsSpec<Target> & Checked<Target, Given>>,
  options?: DashboardOptions<DashboardFunction<OnceKnown<ControlValues<Target, Given>>>>,
): ControlsDashboard<OnceKnown<ControlValues<Target, Given>>, OnceKnown<Rows<Target, Given>>>;
export function controls(object: object, spec?: unknown, options: object = {}): ShaoDashboard {
  if (!isObject(object)) throw new Error(`controls: ${quote(object)} is not an object`);
  if (spec !== undefined && spec !== null && !isPlainObject(spec)) {
    throw new Error(`controls: the spec is ${quote(spec)}, and not an object of properties`);
  }
  const dashboard = document.createElement('shao-dashboard');
  handleOf(dashboard)!.backing = new Tree(dashboard, object, spec ?? undefined);
  return setOptions(dashboard, options, 'controls');
}
