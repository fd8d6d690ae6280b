import { display } from '../core/display.js';
import { isInstance } from '../core/instance.js';
import { piecesOf } from '../elements/output/pieces.js';
import { decode, isFrame, type Wire } from './decode.js';
import { whenDrawn } from './drawings.js';
import type { Outputs } from './outputs.js';

export interface Reply {
  value: Wire;
  buffers: DataView[];
  outputs: Outputs;
}

/** The error of a call that failed, with what it had printed. */
export const failure = (traceback: string, { printed }: Outputs): Error =>
  new Error([printed, traceback].filter(Boolean).join('\n\n'));

/** What the function returned. What it printed goes to the console. */
export function returnedValue({ value, buffers, outputs }: Reply): unknown {
  if (outputs.printed) console.info(outputs.printed);
  return decode(value, buffers);
}

/** What the function returned, or a list of all that it printed, displayed and returned. */
export async function shownResult({ value: wire, buffers, outputs }: Reply): Promise<unknown> {
  let value = decode(wire, buffers);
  // In a list, a frame is a table among other things, not a row.
  if (Array.isArray(wire) && wire.some(isFrame)) {
    value = (value as unknown[]).map((data, index) =>
      isFrame(wire[index]!) ? display('shao-table', { data }) : data,
    );
  }
  const before = outputs.pieces();
  const pieces = [...before, ...piecesOf(value)];
  // An image or a chart that is shown before it is ready has no height, and the page jumps.
  const images = pieces.filter((piece) => isInstance(piece, HTMLImageElement));
  await Promise.allSettled([...images.map((image) => image.decode()), ...pieces.map(whenDrawn)]);
  return before.length ? pieces : value;
}
