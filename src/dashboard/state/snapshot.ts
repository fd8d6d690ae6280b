import type { Member } from '../../elements/base/member.js';
import { handleOf, type DashboardHandle } from '../handle.js';
import { readAttributes } from './attributes.js';
import { PLACES, readTrait, TRAITS } from './traits.js';
import type { ComponentState } from './types.js';

export function readTraits(member: Member): ComponentState['css_traits'] {
  const traits: ComponentState['css_traits'] = {};
  for (const place of PLACES) {
    const element = member[place];
    if (!element.style.length) continue;
    for (const trait of TRAITS) {
      const value = readTrait(element, trait);
      if (value) (traits[trait] ??= {})[place] = value;
    }
  }
  return traits;
}

function readComponent(member: Member): ComponentState {
  const nested = handleOf(member);
  const content = nested ? { components: readComponents(nested) } : { value: member.savedValue };
  return { ...content, css_traits: readTraits(member), widget_attrs: readAttributes(member) };
}

/** What a state holds of each named member of a dashboard, as it is now. */
export const readComponents = (dashboard: DashboardHandle): Record<string, ComponentState> =>
  Object.fromEntries(
    Array.from(dashboard.members.byName, ([name, member]) => [name, readComponent(member)]),
  );
