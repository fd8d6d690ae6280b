import { nameFromDescription } from '../../core/names.js';
import { OptionList, type Options } from '../../core/options.js';
import { print } from '../../shaoscript/print.js';
import type { Json, SpecNode } from '../../shaoscript/spec.js';
import { wordForTag } from '../../shaoscript/words.js';
import type { ShaoComponent } from '../base/component.js';
import type { ShaoDashboard } from './dashboard.js';
import { dashboardHooks } from './hooks.js';
import { isDashboard } from './members.js';

const isPrimitive = (value: unknown): boolean => Object(value) !== value;

/** Options that are objects have no literal, so their labels stand for them. */
function printableOptions(options: Options, value: unknown): { options: unknown; value: unknown } {
  const list = new OptionList(options);
  if (list.values.every(isPrimitive)) return { options, value };
  const label = (option: unknown): string => list.text(option);
  return {
    options: list.labels,
    value: list.indexOf(value) < 0 ? [value].flat().map(label) : label(value),
  };
}

function propsOf(member: ShaoComponent): SpecNode['props'] {
  const { widget, name, description, settings } = member;
  const props: Record<string, unknown> = {};
  for (const key of wordForTag(widget.localName)?.properties ?? []) props[key] = settings[key];
  if (name !== member.generatedName && name !== nameFromDescription(description)) props.name = name;
  const isText =
    member.kind === 'static' && typeof member.value === 'string' && !('busy' in member);
  const value = isText
    ? member.value || widget.textContent
    : member.kind === 'display'
      ? member.value
      : member.savedValue;
  props.value = value ?? undefined;
  if (props.options) Object.assign(props, printableOptions(props.options as Options, member.value));
  const isSet = ([, prop]: [string, unknown]): boolean =>
    prop !== undefined && prop !== Infinity && prop !== -Infinity;
  return Object.fromEntries(Object.entries(props).filter(isSet)) as Record<string, Json>;
}

/** The spec of a dashboard's components as they are now. A nested dashboard gives its own tree. */
function toSpec(dashboard: ShaoDashboard): SpecNode {
  const root: SpecNode = { tag: 'shao-col', props: {}, children: [] };
  const nodes = new Map<Node, SpecNode>();
  for (const member of dashboard.members.all) {
    const { widget } = member;
    if (!isDashboard(member) && !wordForTag(widget.localName)) continue;
    const node = isDashboard(member)
      ? toSpec(member as ShaoDashboard)
      : { tag: widget.localName, props: propsOf(member), children: [] };
    let parent: Node | null = widget;
    while (parent && !nodes.has(parent))
      parent = parent.parentNode ?? (parent as ShadowRoot).host ?? null;
    // A part that was moved out of its box is listed under the first box.
    (
      (parent && nodes.get(parent)) ??
      ((member.pinned && [...nodes.values()][0]) || root)
    ).children.push(node);
    if (wordForTag(widget.localName)?.box) nodes.set(widget, node);
  }
  return root.children.length === 1 ? root.children[0]! : root;
}

dashboardHooks.print = (dashboard) => print(toSpec(dashboard));
