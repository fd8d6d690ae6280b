import { display, type Display } from '../core/display.js';

/** A result that an output shows as sanitised Markdown. */
export const markdown = (text: string): Display => display('shao-markdown', { value: text });
