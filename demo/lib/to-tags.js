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

/** The properties, with a value that means the same once it is an attribute's text. */
function forAttributes(tag, props) {
  const { options = [], value } = props;
  if (typeof value === 'string') return props;
  if (tag === 'shao-date' && value === null) return { ...props, value: '' };
  // Among the options 1 and '1', the number has to go by its label.
  const pairs = Array.isArray(options) ? options.filter(Array.isArray) : Object.entries(options);
  const labelOf = (wanted) => pairs.find(([, option]) => option === wanted)?.[0];
  const label = labelOf(String(value)) && labelOf(value);
  return label ? { ...props, value: label } : props;
}

/** The HTML tags that give the same tree as a parsed script. */
export function toTags({ tag, props, children }, indent = '') {
  const inside = children.map((child) => `\n${toTags(child, `${indent}  `)}`).join('');
  const attributes = Object.entries(forAttributes(tag, props)).map(attribute).join('');
  return `${indent}<${tag}${attributes}>${inside && `${inside}\n${indent}`}</${tag}>`;
}
