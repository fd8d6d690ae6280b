import { batch, linkHooks } from './changes.js';
import { same } from './equal.js';
import { WeakList } from './weak-list.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- callers know their widgets' types
export type Transform = (value: any) => unknown;

export interface Link {
  unlink(): void;
}

/** How a link reaches one property of one object. */
export interface Access {
  get(): unknown;
  /** Returns false if the value was refused. */
  set(value: unknown): boolean | void;
  fail(error: unknown): void;
}

interface Edge {
  target: Port;
  twoWay: boolean;
  transform?: Transform;
}

/** An edge lives as long as both its ends, and neither keeps the other alive. */
export interface Port extends Access {
  outgoing: WeakList<Edge>;
  incoming: WeakMap<Port, Set<Edge>>;
  /** It has been the source of a one-way link. */
  leads?: boolean;
}

/** A changed port that has yet to pass its value on, and the change that caused it. */
interface Step {
  port: Port;
  cause?: Step;
  /** Its two-way partners agree with it already. */
  shared?: boolean;
}

// One pass spreads a value and one brings a clamped value back; rounding can need a second pair.
const MAX_PASSES = 4;
// Links between values and bounds can feed each other without end.
const MAX_VISITS = 1000;

const ports = new WeakMap<object, Map<string, Port>>();
const queue = new Map<Port, Step>();
const visits = new Map<Port, number>();
/** Ports that the user or the program set. One-way links leave them alone. */
const origins = new Set<Port>();
let current: Step | undefined;

export const createPort = (access: Access): Port => ({
  ...access,
  outgoing: new WeakList(),
  incoming: new WeakMap(),
});

const existingPort = (owner: object, property: string): Port | undefined =>
  ports.get(owner)?.get(property);

/** The one port of a property. Its owner reports changes through `linkHooks.changed`. */
export function portOf(owner: object, property: string, access: () => Access): Port {
  if (!ports.has(owner)) ports.set(owner, new Map());
  const owned = ports.get(owner)!;
  if (!owned.has(property)) owned.set(property, createPort(access()));
  return owned.get(property)!;
}

function enqueue(port: Port, shared?: boolean): void {
  if (!current) origins.add(port);
  // With only two-way links, a port whose partners agree has nothing left to pass on.
  if (shared && !port.leads) queue.delete(port);
  else queue.set(port, { port, cause: current, shared });
}

/** Tells whether the port took the value, as it is or clamped. */
function write(port: Port, value: unknown, twoWay: boolean, transform?: Transform): boolean {
  try {
    const old = port.get();
    if (port.set(transform ? transform(value) : value) === false) return false;
    if (!same(old, port.get())) enqueue(port, twoWay);
    return true;
  } catch (error) {
    port.fail(error);
    return false;
  }
}

/** A mere change of type, as between a slider and a text field, is not a clamp. */
const wasClamped = (sent: unknown, held: unknown): boolean =>
  typeof held === typeof sent
    ? !same(held, sent)
    : typeof held === 'number' && held !== Number(sent);

/** Spreads a value over two-way links. Returns the last port that clamped it. */
function spread(start: Port): Port | undefined {
  let value = start.get();
  let clamper: Port | undefined;
  const reached = new Set([start]);
  for (const port of reached) {
    for (const { target, twoWay } of port.outgoing.items) {
      if (!twoWay || reached.has(target)) continue;
      if (same(target.get(), value) || !write(target, value, true)) continue;
      reached.add(target);
      if (wasClamped(value, target.get())) [value, clamper] = [target.get(), target];
    }
  }
  return clamper;
}

function share(start: Port | undefined): void {
  for (let pass = 0; start && pass < MAX_PASSES; pass++) start = spread(start);
}

function causedBy(step: Step | undefined, port: Port): boolean {
  while (step && step.port !== port) step = step.cause;
  return !!step;
}

function visit(step: Step): void {
  const { port } = step;
  const count = (visits.get(port) ?? 0) + 1;
  visits.set(port, count);
  if (count > MAX_VISITS) return;
  current = step;
  if (!step.shared) share(port);
  if (queue.get(port)?.shared) queue.delete(port);
  for (const { target, twoWay, transform } of port.outgoing.items) {
    if (twoWay || origins.has(target) || (visits.has(target) && causedBy(step, target))) continue;
    write(target, port.get(), false, transform);
  }
}

linkHooks.isLinked = (owner, property) => !!existingPort(owner, property);

linkHooks.changed = (owner, property) => {
  const port = existingPort(owner, property);
  if (port) enqueue(port);
};

linkHooks.settle = () => {
  if (!queue.size) return;
  for (const [port, step] of queue) {
    queue.delete(port);
    visit(step);
  }
  current = undefined;
  visits.clear();
  origins.clear();
};

function addEdge(source: Port, edge: Edge): () => void {
  source.leads ||= !edge.twoWay;
  const remove = source.outgoing.add(edge);
  const { incoming } = edge.target;
  const kept = (incoming.get(source) ?? new Set()).add(edge);
  incoming.set(source, kept);
  return () => {
    remove();
    kept.delete(edge);
  };
}

/** Links two ports and copies the first to the second. */
export function connect(source: Port, target: Port, twoWay: boolean, transform?: Transform): Link {
  const removals = [addEdge(source, { target, twoWay, transform })];
  if (twoWay) removals.push(addEdge(target, { target: source, twoWay }));
  batch(() => {
    const outer = current;
    current = { port: source, cause: outer };
    origins.delete(target);
    const sent = source.get();
    if (write(target, sent, false, transform) && twoWay && wasClamped(sent, target.get())) {
      enqueue(target);
    }
    // Marks the source as visited, so that a cycle which this link closes stops before it.
    if (queue.size && !visits.has(source)) visits.set(source, 0);
    current = outer;
  });
  return { unlink: () => removals.splice(0).forEach((remove) => remove()) };
}
