import { controls } from '/dist/cdn/controls.js';
import { dashboard } from '/dist/cdn/shaolin.js';

export function mount(column, labels, func) {
  const script = labels.map((label) => `@(0,100,0.1,50.)$d=${label}`).join('\n');
  const element = dashboard(script, { func });
  column.append(element);
  const sliders = Object.values(element.components);
  return (index, value) => (sliders[index].value = value);
}

export function follow(column, object) {
  const spec = Object.fromEntries(Object.keys(object).map((key) => [key, [0, 100, 0.1]]));
  column.append(controls(object, spec));
}
