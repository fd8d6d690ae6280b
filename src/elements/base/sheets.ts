// A shadow root can adopt only sheets of its own document, so each document gets its own.
import type { CSSResultOrNative } from 'lit';
import { isInstance } from '../../core/instance.js';
import { windowOf } from './window.js';

/** Lit's styles, a sheet, or a function that fills an empty sheet. */
export type Styles = CSSResultOrNative | ((sheet: CSSStyleSheet) => void);

const sheetsByDocument = new WeakMap<Document, WeakMap<Styles, CSSStyleSheet>>();

function fill(sheet: CSSStyleSheet, styles: Styles): void {
  if (typeof styles === 'function') return styles(sheet);
  const parts = isInstance(styles, CSSStyleSheet) ? [...styles.cssRules] : [styles];
  sheet.replaceSync(parts.map(({ cssText }) => cssText).join('\n'));
}

function sheetFor(root: ShadowRoot, styles: Styles): CSSStyleSheet {
  const owner = root.ownerDocument;
  // At home a sheet is used as it is, so that the page can go on changing it.
  if (owner === document && typeof styles !== 'function') {
    return isInstance(styles, CSSStyleSheet) ? styles : styles.styleSheet!;
  }
  const sheets = sheetsByDocument.get(owner) ?? new WeakMap<Styles, CSSStyleSheet>();
  sheetsByDocument.set(owner, sheets);
  let sheet = sheets.get(styles);
  if (!sheet) {
    fill((sheet = new (windowOf(root).CSSStyleSheet)()), styles);
    sheets.set(styles, sheet);
  }
  return sheet;
}

/** The sheets that a root can adopt. A document with no window shows nothing, and can have none. */
export const sheetsFor = (root: ShadowRoot, styles: readonly Styles[]): CSSStyleSheet[] =>
  root.ownerDocument.defaultView ? styles.map((each) => sheetFor(root, each)) : [];
