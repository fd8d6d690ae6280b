// The places in a result that a page's renderers draw in.
import { messageOf, quote } from '../core/errors.js';
import { isInstance } from '../core/instance.js';
import type { Renderer } from './renderers.js';
import { textBlock } from './terminal-text.js';

const inProgress = new WeakMap<object, Promise<void>>();

/** An element that holds the renderer's node, or its failure, once `whenDrawn` resolves. */
export function drawing(mimeType: string, render: Renderer, data: unknown): HTMLElement {
  const place = document.createElement('div');
  // A library may draw wider than the output.
  place.style.overflowX = 'auto';
  async function draw(): Promise<void> {
    try {
      const node: unknown = await render(data);
      if (!isInstance(node, Node)) throw new Error(`It gave ${quote(node)}, not a DOM node.`);
      place.append(node);
    } catch (error) {
      const message = textBlock(`The renderer for ${mimeType} failed. ${messageOf(error)}`);
      place.append(Object.assign(message, { role: 'alert' }));
    }
  }
  inProgress.set(place, draw());
  return place;
}

/** Undefined for a piece that is no drawing. */
export const whenDrawn = (piece: unknown): Promise<void> | undefined =>
  inProgress.get(piece as object);
