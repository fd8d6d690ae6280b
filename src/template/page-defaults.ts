import { windowOf } from '../elements/base/window.js';

/** The sheet that each shell has given its page, and that page. */
const given = new WeakMap<Element, { page: Document; sheet: CSSStyleSheet }>();

/** Whether the body shows nothing but this element and what wraps it. */
function fillsPage(element: Element): boolean {
  const parent = element.parentElement;
  if (!parent) return false;
  const alone = [...parent.children].every(
    (child) => child === element || child.matches('script,template,style,link,noscript,dialog'),
  );
  return alone && (parent === element.ownerDocument.body || fillsPage(parent));
}

function initialFont(page: Document): string {
  const probe = page.head.appendChild(page.createElement('meta'));
  probe.style.fontFamily = 'initial';
  const { fontFamily } = getComputedStyle(probe);
  probe.remove();
  return fontFamily;
}

/** CSS for the margin, the font and the colour scheme, each only if the page has not set it. */
function missingRules(page: Document): string {
  const { margin, fontFamily } = getComputedStyle(page.body);
  const { colorScheme } = getComputedStyle(page.documentElement);
  return [
    margin === '8px' && 'body{margin:0}',
    fontFamily === initialFont(page) && 'html{font-family:system-ui,sans-serif;line-height:1.5}',
    colorScheme === 'normal' && 'html{color-scheme:light dark}',
  ]
    .filter(Boolean)
    .join('');
}

/**
 * Replaces the browser's default margin and serif font while a shell is the whole page, so that such
 * a page needs no stylesheet. With `isPage` false, undoes that.
 */
export function setPageDefaults(shell: Element, isPage: boolean): void {
  const old = given.get(shell);
  const page = shell.ownerDocument;
  if (old && !isPage) {
    given.delete(shell);
    old.page.adoptedStyleSheets = old.page.adoptedStyleSheets.filter(
      (other) => other !== old.sheet,
    );
  } else if (!old && isPage && document.readyState !== 'loading' && fillsPage(shell)) {
    const sheet = new (windowOf(shell).CSSStyleSheet)();
    // In a layer, so that a stylesheet that arrives later still wins.
    sheet.replaceSync(`@layer{${missingRules(page)}}`);
    page.adoptedStyleSheets = [...page.adoptedStyleSheets, sheet];
    given.set(shell, { page, sheet });
  }
}
