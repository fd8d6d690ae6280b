import { element } from '../lib/element.js';

const span = (className, text) => element('span', { className }, text);

function valueNodes(value) {
  if (Array.isArray(value)) {
    return ['[', ...value.flatMap((item, i) => [i ? ', ' : '', ...valueNodes(item)]), ']'];
  }
  if (value instanceof Date) return ['Date(', ...valueNodes(value.toJSON().split('T')[0]), ')'];
  if (value instanceof File) return ['File(', ...valueNodes(value.name), ')'];
  return [span(typeof value === 'string' ? 'text' : 'number', JSON.stringify(value) ?? 'null')];
}

/** Writes values as JSON, but for dates and files, each on a line of its own. */
export function showKwargs(target, kwargs) {
  const lines = Object.entries(kwargs).map(([name, value], i) =>
    element(
      'span',
      {},
      i ? ',\n  ' : '{ ',
      span('key', JSON.stringify(name)),
      ': ',
      ...valueNodes(value),
    ),
  );
  target.replaceChildren();
  for (const line of lines) target.append(line);
  target.append(lines.length ? ' }' : '{}');
}
