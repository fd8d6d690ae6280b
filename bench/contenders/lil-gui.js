import GUI from 'lil-gui';

export function mount(column, labels) {
  const gui = new GUI({ container: column, width: 400 });
  const controllers = labels.map((label) => gui.add({ [label]: 50 }, label, 0, 100, 0.1));
  return (index, value) => controllers[index].setValue(value);
}
