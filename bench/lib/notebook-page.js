// Runs inside JupyterLab's page, so it can use nothing outside itself.

/**
 * `time` resolves to the milliseconds from the next event of this type until `view` has painted the
 * result for a new value of the slider.
 */
export function watchResult(view, { eventType, handle }) {
  const value = () => Math.round(handle.getAttribute('aria-valuenow') ?? handle.value);
  const before = value();

  function textIn(node) {
    if (node.localName === 'style' || node.localName === 'script') return '';
    const children = [...(node.shadowRoot?.childNodes ?? []), ...node.childNodes];
    return node.nodeValue ?? children.map(textIn).join('');
  }

  async function measure() {
    const { timeStamp } = await new Promise((resolve) =>
      addEventListener(eventType, resolve, { capture: true, once: true }),
    );
    do {
      await new Promise(requestAnimationFrame);
      if (performance.now() - timeStamp > 60_000) throw new Error('No result was shown.');
    } while (value() === before || !textIn(view).includes(`result ${value()} shown`));
    // A message is taken just after the frame has been painted.
    await new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(0);
    });
    return performance.now() - timeStamp;
  }

  return { time: measure() };
}
