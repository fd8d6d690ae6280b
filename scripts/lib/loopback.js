import { once } from 'node:events';
import { createServer } from 'node:net';

// In capitals, since @web/dev-server takes `localhost` and `127.0.0.1` to mean every interface.
export const loopback = 'LOCALHOST';

/** The wanted port if it is free, or else any free one. */
export async function freePort(wanted = 0) {
  const server = createServer().listen(wanted, loopback);
  try {
    await once(server, 'listening');
  } catch (error) {
    if (wanted && error.code === 'EADDRINUSE') return freePort();
    throw error;
  }
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
