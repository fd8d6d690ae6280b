import { range } from '@observablehq/inputs';
import styles from '@observablehq/inputs/dist/index.css';

document.head.append(Object.assign(document.createElement('style'), { textContent: styles }));

export function mount(column, labels, func) {
  const inputs = labels.map((label) => range([0, 100], { label, step: 0.1, value: 50 }));
  column.append(...inputs);
  return (index, value) => {
    inputs[index].value = value;
    func();
  };
}
