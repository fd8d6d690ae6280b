const HARMLESS = /^image\/(png|jpeg|gif|webp|avif|bmp)$/;
const DISPLAY = Symbol.for('shaolin.display');

function contentsOf(value) {
  if (ArrayBuffer.isView(value) || value[DISPLAY] === 'shao-download') return [];
  if (value instanceof Map) return [...value.keys(), ...value.values()];
  return value instanceof Set ? value : [...Object.values(value), value.cause, value.columns];
}

/**
 * An output shows an image's Blob from a URL of the page's origin. If the user opened an SVG in a tab
 * from there, its scripts would be out of the sandbox.
 */
export function refuseScriptedImages(result) {
  const objects = new Set([Object(result)]);
  for (const value of objects) {
    if (value instanceof Blob && value.type.startsWith('image/') && !HARMLESS.test(value.type)) {
      throw new Error(
        `The playground shows no Blob of the type ${value.type}, which can hold a script. Give the SVG's text to markdown.`,
      );
    }
    for (const item of contentsOf(value)) if (item && typeof item === 'object') objects.add(item);
  }
}
