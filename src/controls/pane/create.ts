import { quote } from '../../core/errors.js';
import { isInstance } from '../../core/instance.js';
import { warnOfUnknownKeys } from '../../core/unknown-keys.js';
import './pane.js';
import type { ShaoPane } from './pane.js';

const OPTIONS = ['title', 'position', 'collapsed', 'presets', 'id'] as const;

export type PaneOptions = Partial<Pick<ShaoPane, (typeof OPTIONS)[number]>>;

/** Puts an element in a `<shao-pane>` that floats in a corner of the page, and returns the pane. */
export function pane(content: Element, options: PaneOptions = {}): ShaoPane {
  if (!isInstance(content, Element)) {
    throw new Error(`pane: ${quote(content)} is no element. For an object, use controls(object).`);
  }
  const element = document.createElement('shao-pane');
  const others = Object.keys(options).filter((key) => !(key in element));
  warnOfUnknownKeys('pane', others, OPTIONS);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  Object.assign(element, { position: 'top-right' }, Object.fromEntries(given));
  element.append(content);
  // A classic script in the head runs before there is a body.
  const show = (): void => document.body.append(element);
  if (document.body) show();
  else document.addEventListener('DOMContentLoaded', show, { once: true });
  return element;
}
