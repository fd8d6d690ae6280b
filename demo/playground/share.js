// A link ends in `#share=` and then `{ script, values }` as JSON, deflated, in base64url. Browsers
// do not send that part to the server, and the zlib format's checksum tells when it is damaged.
const PREFIX = '#share=';
const MAX_BYTES = 4_000_000;

export const isShareHash = (hash) => hash.startsWith(PREFIX);

/** The script and the values of something read from JSON, and nothing else that it holds. */
export function asWork(json) {
  const { script, values = {} } = Object(json);
  if (typeof script !== 'string' || Array.isArray(values) || Object(values) !== values) {
    throw new Error('It holds no script and values.');
  }
  return { script, values };
}

export async function toHash({ script, values }) {
  const json = new Blob([JSON.stringify({ script, values })]);
  if (json.size > MAX_BYTES) throw new Error('This script is too long for a link.');
  const deflated = json.stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export async function fromHash(hash) {
  let size = 0;
  const limit = new TransformStream({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MAX_BYTES) controller.error();
      else controller.enqueue(chunk);
    },
  });
  try {
    const base64 = hash.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/');
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const inflated = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
    return asWork(await new Response(inflated.pipeThrough(limit)).json());
  } catch {
    throw new Error(
      size > MAX_BYTES
        ? 'This share link holds more than 4 MB, so it was not opened.'
        : 'This share link is damaged, so it was not opened. Check that all of it was copied.',
    );
  }
}
