import { connect, type Link, type Transform } from '../core/links.js';
import { portFor, type Endpoint } from './port-for.js';

/** Keeps two values equal, starting from the first. */
export const link = (a: Endpoint, b: Endpoint): Link => connect(portFor(a), portFor(b), true);

/** Makes `target` follow `source`, through `transform` if one is given. */
export const dlink = (source: Endpoint, target: Endpoint, transform?: Transform): Link =>
  connect(portFor(source), portFor(target), false, transform);
