import { element } from '../../lib/element.js';

// A frame that is blocked gives no sign of it.
const ANSWER_TIME = 10_000;
const BLOCKED =
  "The sandbox did not start. The site's headers must let playground/sandbox/frame.html " +
  'be framed, and run its script and data: workers.';

let loadedFrame;

function loadFrame() {
  const src = new URL('frame.html', import.meta.url);
  // With allow-same-origin, the frame would have all that the page has.
  const frame = element('iframe', { sandbox: 'allow-scripts', src, hidden: true });
  document.body.append(frame);
  return new Promise((resolve) => frame.addEventListener('load', () => resolve(frame)));
}

/**
 * Stands in for a module `Worker` of this source, which runs in the sandboxed frame. It starts from
 * a data URL, since Chromium starts no module from a blob in a frame that has no origin.
 */
export class SandboxedWorker extends EventTarget {
  #port;
  #timer;
  #ended = false;

  constructor(source) {
    super();
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    port1.onmessage = ({ data }) => this.#hear(data);
    loadedFrame ??= loadFrame();
    loadedFrame.then((frame) => {
      if (this.#ended) return;
      const url = `data:text/javascript;charset=utf-8,${encodeURIComponent(source)}`;
      frame.contentWindow?.postMessage(url, '*', [port2]);
      this.#timer = setTimeout(() => this.#giveUp(frame), ANSWER_TIME);
    });
  }

  postMessage(data, transfer) {
    this.#port.postMessage({ type: 'message', data }, transfer);
  }

  terminate() {
    this.#ended = true;
    clearTimeout(this.#timer);
    this.#port.postMessage({ type: 'terminate' });
    this.#port.close();
  }

  #hear({ type, data, message }) {
    clearTimeout(this.#timer);
    if (this.#ended) return;
    if (type === 'message') this.dispatchEvent(new MessageEvent('message', { data }));
    if (type === 'error') this.#fail(message);
  }

  /** The next worker gets a new frame. */
  #giveUp(frame) {
    if (frame.isConnected) loadedFrame = undefined;
    frame.remove();
    this.#fail();
  }

  #fail(message) {
    this.dispatchEvent(new ErrorEvent('error', { message: message || BLOCKED }));
  }
}
