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

/** Writes values as JSON, but for dates and files, each in an element of its own. */
export function showKwargs(target, kwargs) {
  const entries = Object.entries(kwargs).map(([name, value], i, { length }) =>
    element(
      'span',
      {},
      i ? '' : '{ ',
      span('key', JSON.stringify(name)),
      ': ',
      ...valueNodes(value),
      i < length - 1 ? ', ' : ' }',
    ),
  );
  target.replaceChildren(entries.length ? '' : '{}');
  for (const entry of entries) target.append(entry);
}
