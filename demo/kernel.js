const [finder, kernel, connection, server, token, button] = [
  'finder',
  'kernel',
  'connection',
  'server',
  'token',
  'connect',
].map((id) => document.getElementById(id));

// No form: one that was submitted before this script ran could put the token in the address.
function connect() {
  if (!server.reportValidity() || !token.reportValidity()) return;
  kernel.url = server.value;
  kernel.token = token.value;
}

button.addEventListener('click', connect);
for (const field of [server, token]) {
  field.addEventListener('keydown', ({ key }) => key === 'Enter' && connect());
}

// The element shows its own errors.
kernel.addEventListener('shao-error', (event) => event.preventDefault());

kernel.addEventListener('shao-status', ({ detail: { status } }) => {
  if (status === 'disconnected') connection.hidden = false;
  if (status !== 'idle') return;
  const hadFocus = connection.contains(document.activeElement);
  connection.hidden = true;
  finder.disabled = false;
  if (hadFocus) requestAnimationFrame(() => finder.focus());
  kernel.call = 'find_outliers';
});

// Until it has a function, a dashboard's output shows its arguments.
for (const type of ['shao-output', 'shao-error']) {
  finder.addEventListener(type, ({ target }) => {
    if (target === finder) document.getElementById('result').hidden = false;
  });
}
