import { display, type Display } from '../core/display.js';
import { refuse } from '../core/errors.js';

/**
 * A result that an output shows as a button, which saves `content` as a file: text, bytes, a Blob,
 * a Response, a canvas or an SVG, or any data if the name ends in `.json`. A function is called on
 * each click, and may be async.
 */
export function download(content: NonNullable<unknown>, fileName: string): Display {
  if (typeof fileName !== 'string' || !fileName.trim()) refuse(fileName, 'a file name');
  return display('shao-download', { file: { content, name: fileName } });
}
