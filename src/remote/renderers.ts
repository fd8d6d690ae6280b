// The main entry has this file, so it imports nothing else of src/remote.
import { quote } from '../core/errors.js';
import { pageWide } from '../core/page-wide.js';

export type Renderer<Data = unknown> = (data: Data) => Node | PromiseLike<Node>;

const renderers = (): Map<string, Renderer> => pageWide('renderers', () => new Map());

/** Libraries write a version as `.v5+json` or as `.v6.json`. */
export const withoutVersion = (mimeType: string): string =>
  mimeType.replace(/\.v\d+[.+]json$/, '+json');

/**
 * Draws the Python results that come in this media type, with a library that the page brings.
 * It also serves the type's other versions, unless they have a renderer of their own.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the data goes straight to a library
export function defineRenderer<Data = any>(mimeType: string, render: Renderer<Data>): void {
  if (typeof mimeType !== 'string' || !/^[\w.+-]+\/[\w.+-]+$/.test(mimeType)) {
    throw new Error(
      `${quote(mimeType)} is not a media type. Give one such as "application/vnd.plotly.v1+json".`,
    );
  }
  if (typeof render !== 'function') {
    throw new Error(`The renderer for ${mimeType} must be a function that gives a DOM node.`);
  }
  renderers().set(mimeType, render as Renderer);
}

export function rendererFor(mimeType: string): Renderer | undefined {
  const family = withoutVersion(mimeType);
  return (
    renderers().get(mimeType) ??
    [...renderers()].findLast(([type]) => withoutVersion(type) === family)?.[1]
  );
}
