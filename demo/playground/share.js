// A link ends in `#share=` and then JSON, deflated, in base64url. Browsers do not send that part to
// the server, and the zlib format's checksum tells when it is damaged.
import { asWork, LANGUAGES } from './work.js';

const PREFIX = '#share=';
const MAX_BYTES = 4_000_000;

export const isShareHash = (hash) => hash.startsWith(PREFIX);

/** A link carries the function in the chosen language only. */
export async function toHash({ script, values, language, [language]: code }) {
  const carried = { script, values, ...(code.trim() && { function: { language, code } }) };
  const json = new Blob([JSON.stringify(carried)]);
  if (json.size > MAX_BYTES) throw new Error('This is too long for a link, which holds 4 MB.');
  const deflated = json.stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromCarried({ script, values, function: func }) {
  const work = { script, values, isShared: true };
  if (!func) return asWork(work);
  const { language, code } = func;
  if (!LANGUAGES.includes(language)) throw new Error('Its language is unknown.');
  return asWork({ ...work, language, sharedLanguage: language, [language]: code });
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
    return fromCarried(await new Response(inflated.pipeThrough(limit)).json());
  } catch {
    throw new Error(
      size > MAX_BYTES
        ? 'This share link holds more than 4 MB, so it was not opened.'
        : 'This share link is damaged, so it was not opened. Check that all of it was copied.',
    );
  }
}
