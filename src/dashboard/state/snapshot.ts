import type { Member } from '../../elements/base/member.js';
import type { Backing } from '../backing.js';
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

function readComponent(member: Member, backing?: Backing): ComponentState {
  const nested = handleOf(member);
  const value = backing?.isUnsaved(member) || nested ? undefined : member.savedValue;
  const content = nested ? { components: readComponents(nested) } : { value };
  return { ...content, css_traits: readTraits(member), widget_attrs: readAttributes(member) };
}

/** What a state holds of each named member of a dashboard, as it is now. */
export function readComponents(dashboard: DashboardHandle): Record<string, ComponentState> {
  const { backing } = dashboard;
  backing?.refresh();
  return Object.fromEntries(
    Array.from(dashboard.members.byName, ([name, member]) => [
      name,
      readComponent(member, backing),
    ]),
  );
}
