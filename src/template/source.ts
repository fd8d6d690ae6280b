import { refuse } from '../core/errors.js';
import { isInstance } from '../core/instance.js';
import { fetchText } from '../core/text-file.js';

/** A `<template>` element, or its markup. */
export type Markup = string | HTMLTemplateElement;

export const asMarkup = (input: unknown): Markup =>
  typeof input === 'string' || isInstance(input, HTMLTemplateElement)
    ? input
    : refuse(input, 'markup or a <template> element');

export const toTemplate = (markup: Markup): HTMLTemplateElement =>
  typeof markup === 'string'
    ? Object.assign(document.createElement('template'), { innerHTML: markup })
    : markup;

/** The `<template>` child for a page, or the one marked `data-embedded`. */
export function inlineTemplate(host: Element, embedded: boolean): HTMLTemplateElement | undefined {
  return [...host.children].find(
    (child): child is HTMLTemplateElement =>
      isInstance(child, HTMLTemplateElement) &&
      child.hasAttribute('data-embedded') === embedded &&
      // While the page loads, a last child may not have been parsed to its end yet.
      !(document.readyState === 'loading' && !child.nextSibling),
  );
}

/** Loads a template file. Its relative addresses are relative to the file. */
export async function fetchTemplate(src: string): Promise<HTMLTemplateElement> {
  const text = await fetchText(src);
  // Many servers answer for a missing file with the app's own page.
  if (/^\s*<(!doctype|html)/i.test(text))
    throw new Error(`${src} is a whole page, not a template.`);
  const template = toTemplate(text);
  const base = new URL(src, document.baseURI);
  for (const name of ['href', 'src']) {
    for (const element of template.content.querySelectorAll(`[${name}]`)) {
      const address = element.getAttribute(name)!;
      const isFileAddress = address !== '' && !address.startsWith('#') && !address.includes('{{');
      if (isFileAddress && URL.canParse(address, base)) {
        element.setAttribute(name, new URL(address, base).href);
      }
    }
  }
  return template;
}
