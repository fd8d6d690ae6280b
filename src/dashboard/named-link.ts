import { same } from '../core/equal.js';
import { connect, type Link, type Transform } from '../core/links.js';
import type { Port } from '../core/port.js';
import { memberOf, type Member } from '../elements/base/member.js';
import { elementOf, portFor, type Endpoint } from '../ports/port-for.js';
import { handleOf } from './handle.js';
import { resolve, type Components, type Reference } from './references.js';

/** One end of a link, as it was when the link was connected. */
interface End {
  endpoint: Endpoint;
  port: Port;
  /** Set if the end belongs to a dashboard, and so can leave it. */
  member?: Member;
  /** The components of an end that is a dashboard. */
  inside: Element[];
}

const componentsIn = (endpoint: Endpoint): Element[] =>
  Object.values(handleOf(endpoint)?.element.components ?? {});

function endAt(endpoint: Endpoint): End {
  const port = portFor(endpoint);
  const element = elementOf(endpoint);
  const member = element && memberOf(element);
  const inside = componentsIn(endpoint);
  return { endpoint, port, member: member?.owner ? member : undefined, inside };
}

const hasLeft = ({ member }: End): boolean => !!member && !member.owner;

/** A dashboard with other components has lost its values, and needs them copied to it again. */
const wasRebuilt = ({ endpoint, inside }: End): boolean => !same(componentsIn(endpoint), inside);

/** A link between two references. It is disconnected while an end is away, and can be connected anew. */
export class NamedLink {
  readonly references: readonly [Reference, Reference];
  readonly twoWay: boolean;
  readonly #transform?: Transform;
  #live?: { link: Link; ends: [End, End] };
  /** While it is disconnected: its second port. If that one is still there, it has the value to keep. */
  #lastSecond?: WeakRef<Port>;

  constructor(first: Reference, second: Reference, twoWay: boolean, transform?: Transform) {
    this.references = [first, second];
    this.twoWay = twoWay;
    this.#transform = transform;
  }

  get isConnected(): boolean {
    return !!this.#live;
  }

  /** Whether it is connected, and both its ends are as they were. */
  get holds(): boolean {
    return !!this.#live && !this.#live.ends.some((end) => hasLeft(end) || wasRebuilt(end));
  }

  /** Whether an end that was given as an element has left. It has no name to wait for. */
  get hasLostElement(): boolean {
    const given: unknown[] = this.references.flat();
    return !!this.#live?.ends.some((end) => hasLeft(end) && given.includes(end.member?.widget));
  }

  joins(ports: Port[]): boolean {
    const own = this.#live?.ends.map(({ port }) => port);
    return !!own && ports.every((port) => own.includes(port));
  }

  /** Connects what its references stand for now. Throws if it cannot, and stays disconnected. */
  connect(components: Components, suggest: boolean): void {
    const oldSecond = this.#live?.ends[1];
    if (oldSecond && !wasRebuilt(oldSecond)) this.#lastSecond = new WeakRef(oldSecond.port);
    this.disconnect();
    const endpoints = this.references.map((reference) => resolve(components, reference, suggest));
    const ends = endpoints.map(endAt) as [End, End];
    const [first, second] = ends;
    // The end that stayed keeps its value, and gives it to the newcomer.
    const backwards = this.twoWay && second.port === this.#lastSecond?.deref();
    this.#lastSecond = undefined;
    const [source, target] = backwards ? [second, first] : ends;
    const link = connect(source.port, target.port, this.twoWay, this.#transform);
    // The first copy can make the dashboard refresh its links, which connects this one a second time.
    this.disconnect();
    this.#live = { link, ends };
  }

  disconnect(): void {
    this.#live?.link.unlink();
    this.#live = undefined;
  }
}
