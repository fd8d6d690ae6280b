// Starts a worker for each message from the page, and relays it over the port that came with that.
addEventListener('message', ({ source, data: url, ports: [port] }) => {
  // Any site can frame this file without the sandbox, and must not get to run code in it then.
  if (origin !== 'null' || source !== parent || !port) return;
  const fail = (message) => port.postMessage({ type: 'error', message });
  try {
    const worker = new Worker(url, { type: 'module' });
    worker.onmessage = ({ data }) => port.postMessage({ type: 'message', data });
    worker.onerror = (event) => {
      event.preventDefault();
      fail(event.message);
    };
    port.onmessage = ({ data: { type, data } }) => {
      if (type === 'message') return worker.postMessage(data);
      worker.terminate();
      port.close();
    };
    port.postMessage({ type: 'started' });
  } catch {
    fail();
  }
});
