import { batch, beforeAnnouncing } from './changes.js';
import { same } from './equal.js';
import { pageWide } from './page-wide.js';
import type { Port } from './port.js';
import { WeakList } from './weak-list.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- callers know their widgets' types
export type Transform = (value: any) => unknown;

export interface Link {
  unlink(): void;
}

interface Edge {
  target: Vertex;
  twoWay: boolean;
  transform?: Transform;
}

/** A port with its links. An edge lives as long as both its ends, and keeps neither alive. */
interface Vertex {
  port: Port;
  outgoing: WeakList<Edge>;
  /** Holds the edges that end here, each for as long as its source lives. */
  incoming: WeakMap<Vertex, Set<Edge>>;
  /** Whether it has ever been the source of a one-way link. */
  hasFollowers: boolean;
}

/** A changed vertex that has yet to pass its value on, and the change that caused it. */
interface Step {
  vertex: Vertex;
  cause?: Step;
  /** Whether the other ends of its two-way links have its value already. */
  agreed?: boolean;
}

// One pass spreads a value and one brings a clamped value back; rounding can need a second pair.
const MAX_PASSES = 4;
// Links between values and bounds can feed each other without end.
const MAX_VISITS = 1000;

const UNREADABLE = Symbol('unreadable');

/** A port's value. A getter that throws is reported, and leaves the other links working. */
function read(port: Port): unknown {
  try {
    return port.get();
  } catch (error) {
    port.fail(error);
    return UNREADABLE;
  }
}

/** A mere change of type, as between a slider and a text field, is not a clamp. */
const wasClamped = (sent: unknown, held: unknown): boolean =>
  typeof held === typeof sent
    ? !same(held, sent)
    : typeof held === 'number' && held !== Number(sent);

function isCausedBy(step: Step | undefined, vertex: Vertex): boolean {
  while (step && step.vertex !== vertex) step = step.cause;
  return !!step;
}

// A closure made inside `addEdge` would capture the edge, and so keep its target alive.
const linkTest = (source: Vertex) => (): boolean => source.outgoing.items.length > 0;

/** Returns a function that removes the edge. */
function addEdge(source: Vertex, edge: Edge): () => void {
  source.hasFollowers ||= !edge.twoWay;
  const removeOutgoing = source.outgoing.add(edge);
  source.port.poll?.(linkTest(source));
  const { incoming } = edge.target;
  const edges = (incoming.get(source) ?? new Set()).add(edge);
  incoming.set(source, edges);
  return () => {
    removeOutgoing();
    edges.delete(edge);
  };
}

/** Spreads changes over links from a queue, since recursion would overflow on a long chain. */
class LinkGraph {
  readonly #vertices = new WeakMap<Port, Vertex>();
  readonly #queue = new Map<Vertex, Step>();
  readonly #visits = new Map<Vertex, number>();
  /** What the user or the program set in this batch. One-way links do not overwrite these. */
  readonly #origins = new Set<Vertex>();
  /** The step whose value is being passed on. Without one, a change is not a link's doing. */
  #current?: Step;

  connect(from: Port, to: Port, twoWay: boolean, transform?: Transform): Link {
    // Read first: if the getter throws, the caller gets the error and no link is left behind.
    const value = from.get();
    const [source, target] = [this.#vertexOf(from), this.#vertexOf(to)];
    const removals = [addEdge(source, { target, twoWay, transform })];
    if (twoWay) removals.push(addEdge(target, { target: source, twoWay }));
    batch(() => {
      const outer = this.#current;
      this.#current = { vertex: source, cause: outer };
      this.#origins.delete(target);
      const taken = this.#write(target, value, false, transform);
      if (taken && twoWay && wasClamped(value, read(to))) this.#enqueue(target);
      // Marks the source as visited, so that a cycle which this link closes stops before it.
      if (this.#queue.size && !this.#visits.has(source)) this.#visits.set(source, 0);
      this.#current = outer;
    });
    return { unlink: () => removals.splice(0).forEach((remove) => remove()) };
  }

  readonly settle = (): void => {
    try {
      for (const [vertex, step] of this.#queue) {
        this.#queue.delete(vertex);
        this.#visit(step);
      }
    } finally {
      this.#current = undefined;
      this.#visits.clear();
      this.#origins.clear();
    }
  };

  #vertexOf(port: Port): Vertex {
    const known = this.#vertices.get(port);
    if (known) return known;
    const vertex: Vertex = {
      port,
      outgoing: new WeakList(),
      incoming: new WeakMap(),
      hasFollowers: false,
    };
    this.#vertices.set(port, vertex);
    port.listen(() => batch(() => this.#enqueue(vertex)));
    return vertex;
  }

  #enqueue(vertex: Vertex, agreed?: boolean): void {
    if (!this.#current) this.#origins.add(vertex);
    // With only two-way links, a vertex that the others agree with has nothing left to pass on.
    if (agreed && !vertex.hasFollowers) this.#queue.delete(vertex);
    else this.#queue.set(vertex, { vertex, cause: this.#current, agreed });
    beforeAnnouncing(this.settle);
  }

  #visit(step: Step): void {
    const { vertex } = step;
    const count = (this.#visits.get(vertex) ?? 0) + 1;
    this.#visits.set(vertex, count);
    if (count > MAX_VISITS || read(vertex.port) === UNREADABLE) return;
    this.#current = step;
    if (!step.agreed) this.#agree(vertex);
    // `#agree` may have queued this vertex again. Drop that, since its one-way links are written below.
    if (this.#queue.get(vertex)?.agreed) this.#queue.delete(vertex);
    for (const { target, twoWay, transform } of vertex.outgoing.items) {
      if (twoWay || this.#origins.has(target)) continue;
      const closesCycle = this.#visits.has(target) && isCausedBy(step, target);
      if (!closesCycle) this.#write(target, read(vertex.port), false, transform);
    }
  }

  /** Brings all that two-way links join to one value. If one of them clamps it, that value wins. */
  #agree(start: Vertex | undefined): void {
    for (let pass = 0; start && pass < MAX_PASSES; pass++) start = this.#spread(start);
  }

  /** Spreads a value over two-way links. Returns the last vertex that clamped it. */
  #spread(start: Vertex): Vertex | undefined {
    let value = read(start.port);
    let clamper: Vertex | undefined;
    const reached = new Set([start]);
    for (const vertex of reached) {
      for (const { target, twoWay } of vertex.outgoing.items) {
        if (!twoWay || reached.has(target)) continue;
        const old = read(target.port);
        if (old === UNREADABLE || same(old, value) || !this.#write(target, value, true)) continue;
        reached.add(target);
        const held = read(target.port);
        if (wasClamped(value, held)) [value, clamper] = [held, target];
      }
    }
    return clamper;
  }

  /** Tells whether the port took the value, as it is or clamped. */
  #write(vertex: Vertex, value: unknown, agreed: boolean, transform?: Transform): boolean {
    if (value === UNREADABLE) return false;
    const { port } = vertex;
    try {
      const old = port.get();
      const taken = port.set(transform ? transform(value) : value);
      // A port may keep a part of what it refuses, and its other links must get that.
      if (!same(old, port.get())) this.#enqueue(vertex, agreed && taken);
      return taken;
    } catch (error) {
      port.fail(error);
      return false;
    }
  }
}

const graph = pageWide('links', () => new LinkGraph());
let linksBeingMade = 0;

/** Links two ports and copies the first to the second. */
export function connect(source: Port, target: Port, twoWay: boolean, transform?: Transform): Link {
  linksBeingMade++;
  try {
    return graph.connect(source, target, twoWay, transform);
  } finally {
    linksBeingMade--;
  }
}

/** Whether the change that is being announced comes from the first copy of a new link. */
export const isMakingLink = (): boolean => linksBeingMade > 0;

/** Spreads the changes of the open batch now, and not only when it ends. */
export const settleLinks = (): void => graph.settle();
