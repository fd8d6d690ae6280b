/** A failure that may pass by itself, so that connecting is tried again. */
export class Outage extends Error {}

/** The socket or the kernel went away under a request. */
export class Lost extends Outage {
  constructor(readonly what: 'socket' | 'kernel') {
    super(
      what === 'kernel'
        ? 'The kernel died. It may have run out of memory: see the log of the Jupyter server.'
        : 'The socket to the kernel does not stay open. A proxy in front of the server must pass WebSockets on.',
    );
  }
}
