const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

export function mount(column, labels, func) {
  const rows = labels.map((textContent) => {
    const row = create('label', { textContent, style: 'display: flex' });
    row.append(
      create('input', { type: 'range', step: 0.1, value: 50 }),
      create('input', { size: 5, value: 50 }),
    );
    return row;
  });
  column.append(...rows);
  return (index, value) => {
    for (const input of rows[index].children) input.value = value;
    func();
  };
}
