import { dashboard } from '/dist/cdn/shaolin.js';

export function mount(column, labels) {
  const element = dashboard(labels.map((label) => `(0,100,0.1,50.)$d=${label}`).join('\n'));
  column.append(element);
  const sliders = Object.values(element.components);
  return (index, value) => (sliders[index].value = value);
}
