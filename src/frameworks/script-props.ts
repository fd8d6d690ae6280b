// The props of React's `ShaoDashboard` whose types follow from a literal script.
import type { OnceKnown } from '../core/loose.js';
import type { ScriptDashboard } from '../dashboard/create.js';
import type { ScriptArguments, ScriptComponents } from '../dashboard/inferred.js';
import type { FunctionOf, HeardChange, KwargsOf } from '../dashboard/typed.js';
import type { EventOn } from './input.js';

export type { ScriptDashboard };

type Listener<Source, Type> = OnceKnown<
  (event: EventOn<ScriptDashboard<Source>, Type>) => void,
  Source
>;

type Detail<Source> = HeardChange<KwargsOf<ScriptArguments<Source>>, ScriptComponents<Source>>;

export interface PropsForScript<Source, Asked> {
  /** The script: text, or list form as real arrays. */
  shaoscript?: Source | undefined;
  /** Called as `func(kwargs, { data, signal, changed })` at the start and after interactive changes. */
  func?: FunctionOf<ScriptArguments<Source>, Asked> | null | undefined;
  /** The user changed a component. */
  onInput?: Listener<Source, Event>;
  /** The user finished changing a component. */
  onChange?: Listener<Source, Event>;
  /** A component changed. */
  onShaoChange?: Listener<Source, CustomEvent<Detail<Source>>>;
}
