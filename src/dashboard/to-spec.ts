import { isInstance } from '../core/instance.js';
import { nameFromDescription } from '../core/names.js';
import { OptionList, type Options } from '../core/options.js';
import type { Member } from '../elements/base/member.js';
import { savedRecord } from '../elements/table/records.js';
import type { Json, SpecNode } from '../shaoscript/spec.js';
import { wordForTag } from '../shaoscript/words.js';
import { isGoverned } from './conditions.js';
import { handleOf, type DashboardHandle } from './handle.js';
import { hasOwnName } from './members.js';

const isPrimitive = (value: unknown): boolean => Object(value) !== value;

/** Options that are objects have no literal, so their labels stand for them. */
function printableOptions(options: Options, value: unknown): { options: unknown; value: unknown } {
  const list = new OptionList(options);
  if (list.values.every(isPrimitive)) return { options, value };
  const label = (option: unknown): string => list.text(option);
  return {
    options: list.labels,
    value: list.indexOf(value) < 0 ? value && [value].flat().map(label) : label(value),
  };
}

function printableValue(member: Member): unknown {
  const { kind, value, widget } = member;
  if (kind === 'display') return value;
  // An output's text is a result, and no part of the script.
  const isText =
    kind === 'static' && typeof value === 'string' && widget.localName !== 'shao-output';
  return isText ? value || widget.textContent : member.savedValue;
}

function propsOf(member: Member): SpecNode['props'] {
  const { widget, name, description, settings } = member;
  const props: Record<string, unknown> = {};
  for (const key of wordForTag(widget.localName)?.properties ?? []) {
    if (!isGoverned(member, key)) props[key] = settings[key];
  }
  if (hasOwnName(member) && name !== nameFromDescription(description)) props.name = name;
  props.value = printableValue(member) ?? undefined;
  if (props.options) Object.assign(props, printableOptions(props.options as Options, member.value));
  if (Array.isArray(props.data)) props.data = props.data.map((record) => savedRecord(record, ''));
  const isSet = ([, prop]: [string, unknown]): boolean =>
    prop !== undefined && prop !== Infinity && prop !== -Infinity;
  return Object.fromEntries(Object.entries(props).filter(isSet)) as Record<string, Json>;
}

/** The nearest of these boxes around a node, through shadow roots. */
function boxAround(node: Node | null, boxes: Map<Node, SpecNode>): SpecNode | undefined {
  if (!node) return undefined;
  const parent = isInstance(node, ShadowRoot) ? node.host : node.parentNode;
  return boxes.get(node) ?? boxAround(parent, boxes);
}

/** The spec of a dashboard's members as they are now. A nested dashboard gives its own tree. */
export function toSpec(dashboard: DashboardHandle): SpecNode {
  const root: SpecNode = { tag: 'shao-col', props: {}, children: [] };
  const boxes = new Map<Node, SpecNode>();
  for (const member of dashboard.members.all) {
    const { widget } = member;
    const nested = handleOf(member);
    const word = wordForTag(widget.localName);
    if (!nested && !word) continue;
    const node = nested
      ? toSpec(nested)
      : { tag: widget.localName, props: propsOf(member), children: [] };
    // A part of a script that was moved out of its box is listed under the script's first box.
    const [firstBox] = member.pinned ? boxes.values() : [];
    const parent = boxAround(widget, boxes) ?? firstBox ?? root;
    parent.children.push(node);
    if (word?.box) boxes.set(widget, node);
  }
  return root.children.length === 1 ? root.children[0]! : root;
}
