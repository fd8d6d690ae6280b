import { isInstance } from '../core/instance.js';
import type { Styles } from '../elements/base/sheets.js';

/** Rewrites `:root` as `:host`. CSS frameworks define their variables there, and a shadow tree has none. */
function rootToHost(rules: CSSRuleList): void {
  for (const rule of rules) {
    if (isInstance(rule, CSSStyleRule)) {
      const selector = rule.selectorText;
      if (selector.includes(':root'))
        rule.selectorText = selector.replace(/:root(?![\w-])/g, ':host');
    } else if (isInstance(rule, CSSImportRule)) {
      adaptSheet(rule.styleSheet);
    } else if ('cssRules' in rule) {
      rootToHost(rule.cssRules as CSSRuleList);
    }
  }
}

function adaptSheet(sheet: CSSStyleSheet | null): void {
  try {
    if (sheet) rootToHost(sheet.cssRules);
  } catch {
    // A sheet from another origin cannot be read without `crossorigin`, and applies as it is.
  }
}

/** Turns `<style>` elements into sheets to adopt, which a Content-Security-Policy allows. */
export function takeStyles(content: DocumentFragment): Styles[] {
  // An adopted sheet cannot have `@import`, so a `<style>` that has one stays in the markup.
  return [...content.querySelectorAll('style')].flatMap((style) => {
    if (style.textContent.includes('@import')) {
      style.addEventListener('load', () => adaptSheet(style.sheet));
      return [];
    }
    style.remove();
    return (sheet: CSSStyleSheet) => {
      sheet.media.mediaText = style.media;
      sheet.replaceSync(style.textContent);
      rootToHost(sheet.cssRules);
    };
  });
}

/** A promise for each linked stylesheet, which gives a message if it fails. */
export function watchLinks(content: DocumentFragment): Promise<string | undefined>[] {
  const links = content.querySelectorAll<HTMLLinkElement>(
    'link[rel=stylesheet][href]:not([href=""],[disabled])',
  );
  return Array.from(
    links,
    (link) =>
      new Promise((resolve) => {
        link.addEventListener('error', () =>
          resolve(`Could not load the stylesheet ${link.href}.`),
        );
        link.addEventListener('load', () => {
          adaptSheet(link.sheet);
          resolve(undefined);
        });
      }),
  );
}
