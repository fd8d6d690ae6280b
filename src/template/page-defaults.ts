let sheet: CSSStyleSheet | undefined;
/** The shell for which the page has the sheet. */
let owner: Element | undefined;

/** Whether the body shows nothing but this element and what wraps it. */
function fillsPage(element: Element): boolean {
  const parent = element.parentElement;
  if (!parent) return false;
  const alone = [...parent.children].every(
    (child) => child === element || child.matches('script,template,style,link,noscript,dialog'),
  );
  return alone && (parent === document.body || fillsPage(parent));
}

function initialFont(): string {
  const probe = document.head.appendChild(document.createElement('meta'));
  probe.style.fontFamily = 'initial';
  const { fontFamily } = getComputedStyle(probe);
  probe.remove();
  return fontFamily;
}

/** CSS for the margin, the font and the colour scheme, each only if the page has not set it. */
function missingRules(): string {
  const { margin, fontFamily } = getComputedStyle(document.body);
  const { colorScheme } = getComputedStyle(document.documentElement);
  return [
    margin === '8px' && 'body{margin:0}',
    fontFamily === initialFont() && 'html{font-family:system-ui,sans-serif;line-height:1.5}',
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
  const wanted = isPage && document.readyState !== 'loading' && fillsPage(shell);
  if (wanted && !owner) {
    owner = shell;
    sheet ??= new CSSStyleSheet();
    // In a layer, so that a stylesheet that arrives later still wins.
    sheet.replaceSync(`@layer{${missingRules()}}`);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  } else if (!isPage && owner === shell) {
    owner = undefined;
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
  }
}
