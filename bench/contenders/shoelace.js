import '@shoelace-style/shoelace/dist/components/range/range.js';
import styles from '@shoelace-style/shoelace/dist/themes/light.css';

document.head.append(Object.assign(document.createElement('style'), { textContent: styles }));

// Its readout is the tooltip that it renders by default.
export function mount(column, labels, func) {
  const ranges = labels.map((label) =>
    Object.assign(document.createElement('sl-range'), { label, step: 0.1, value: 50 }),
  );
  column.append(...ranges);
  return (index, value) => {
    ranges[index].value = value;
    func();
  };
}
