// A browser hides why a request to another origin failed, and Jupyter Server 2 and JupyterHub send
// their errors without CORS headers. So the cause is worked out from requests that succeed.
import { Outage } from './errors.js';

const PROBE_TIMEOUT = 5000;
// The name depends on Chromium's version.
const LOCAL_NETWORK_PERMISSIONS = ['loopback-network', 'local-network', 'local-network-access'];

/** A request with no token, which needs no preflight. */
const probe = (url: string, mode: RequestMode = 'cors'): Promise<Response | undefined> =>
  fetch(url, { mode, cache: 'no-store', signal: AbortSignal.timeout(PROBE_TIMEOUT) }).catch(
    () => undefined,
  );

async function givesVersion(response?: Response): Promise<boolean> {
  const body = (await response?.json().catch(() => undefined)) as { version?: string } | undefined;
  return !!body?.version;
}

/** A Hub tells its version to any origin. */
export async function isOnHub(base: string): Promise<boolean> {
  const hub = /^(.*?\/\/.*?\/)user\/[^/]+\//.exec(base)?.[1];
  return !!hub && givesVersion(await probe(`${hub}hub/api/`));
}

/** Whether the address is that of a Hub itself, or of a page of a server, such as `/lab`. */
async function isBesideServer(base: string): Promise<boolean> {
  const candidates = [`${base}hub/api/`];
  for (let url = new URL(base); url.pathname !== '/';) {
    url = new URL('..', url);
    candidates.push(`${url.href}api`);
  }
  const found = await Promise.all(candidates.map(async (url) => givesVersion(await probe(url))));
  return found.includes(true);
}

export const notAServer = (base: string): Error =>
  new Error(
    `${base} is not a Jupyter server. Set url to the server's base address; on JupyterHub that ends in /user/NAME/.`,
  );

/** Whether Chromium's Local Network Access permission may be what keeps the page from a server. */
async function mayLackPermission(): Promise<boolean> {
  const states = await Promise.all(
    LOCAL_NETWORK_PERMISSIONS.map((name) =>
      navigator.permissions?.query({ name: name as PermissionName }).then(
        ({ state }) => state,
        () => undefined,
      ),
    ),
  );
  const isLocalPage = /^(localhost|127\.[\d.]+|\[::1\]|)$/.test(location.hostname);
  return states.includes('denied') || (!isLocalPage && states.includes('prompt'));
}

export async function noAnswer(base: string): Promise<Error> {
  const mixed = location.protocol === 'https:' && base.startsWith('http:');
  const permission = (await mayLackPermission())
    ? " For a server on this computer or its network, allow Local Network Access in the browser's settings for this site."
    : '';
  return new Outage(
    `No server answers at ${base}. Check that Jupyter is running there${mixed ? ', and use https, as this page does' : ''}.${permission}`,
  );
}

/**
 * What keeps the page from the server, whatever its token. Undefined if nothing does.
 * `wasAllowed` says that the server has answered this page before.
 */
export async function obstacle(base: string, wasAllowed: boolean): Promise<Error | undefined> {
  if (!(await probe(`${base}api`, 'no-cors'))) return noAnswer(base);
  const readable = await probe(`${base}api`);
  if (!readable?.redirected && (await givesVersion(readable))) return undefined;
  // It may have gone between the two requests.
  if (!readable && !(await probe(`${base}api`, 'no-cors'))) return noAnswer(base);

  const server = `The server at ${base}`;
  if (await isOnHub(base)) {
    const stopped = `${server} is not running. Start it from JupyterHub's home page.`;
    // A Hub that allows the origin sends the request on to its login page, which can be read.
    if (readable || wasAllowed) return new Outage(stopped);
    return new Outage(
      `${stopped} If it is running, it does not allow this page's origin: add --ServerApp.allow_origin=${location.origin} to the Hub's Spawner.args.`,
    );
  }
  if (readable?.status === 404 || (await isBesideServer(base))) return notAServer(base);
  // A login page of some other kind stands before the server.
  if (readable?.ok || readable?.status === 401 || readable?.status === 403) return undefined;
  // A proxy answers in place of the server.
  if (readable || wasAllowed) return new Outage(`${server} is not running. Start it.`);
  return new Error(
    location.origin.startsWith('http')
      ? `${server} does not allow this page's origin. Start it with --ServerApp.allow_origin=${location.origin}`
      : `${server} does not allow this page's origin. Serve the page over http, and start Jupyter with --ServerApp.allow_origin set to its origin.`,
  );
}
