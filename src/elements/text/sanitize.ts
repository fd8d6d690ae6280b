import DOMPurify from 'dompurify';

/**
 * Markup without anything that runs. Custom elements are dropped too, and so are `<style>`, which
 * could restyle the widget around it, and form controls that could pass for the page's own.
 */
export const sanitize = (markup: string): DocumentFragment =>
  DOMPurify.sanitize(markup, {
    RETURN_DOM_FRAGMENT: true,
    FORBID_TAGS: ['style', 'form', 'template', 'slot'],
    FORBID_ATTR: ['part', 'exportparts', 'is', 'popover'],
  })!;
