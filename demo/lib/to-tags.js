export const escapeHtml = (text) =>
  text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('\r', '&#13;');

function attribute([property, value]) {
  const name = property.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  const text = escapeHtml(typeof value === 'string' ? value : JSON.stringify(value));
  return text.includes('"') ? ` ${name}='${text.replaceAll("'", '&#39;')}'` : ` ${name}="${text}"`;
}

/** The HTML tags that give the same tree as a parsed script. */
export function toTags({ tag, props, children }, indent = '') {
  const inside = children.map((child) => `\n${toTags(child, `${indent}  `)}`).join('');
  const attributes = Object.entries(props).map(attribute).join('');
  return `${indent}<${tag}${attributes}>${inside && `${inside}\n${indent}`}</${tag}>`;
}
