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

/** Text for a terminal, as it would end up on the screen, without colours. */
export const plainText = (text: string): string =>
  text
    // eslint-disable-next-line no-control-regex -- ANSI codes start with the escape character
    .replace(/\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\))/g, '')
    .split('\n')
    .map((line) => line.split('\r').findLast(Boolean) ?? '')
    .join('\n')
    .trimEnd();
