import GUI from 'lil-gui';

export function mount(column, labels, func) {
  const gui = new GUI({ container: column, width: 400 }).onChange(func);
  const controllers = labels.map((label) => gui.add({ [label]: 50 }, label, 0, 100, 0.1));
  return (index, value) => controllers[index].setValue(value);
}

export function follow(column, object) {
  const gui = new GUI({ container: column, width: 400 });
  for (const key in object) gui.add(object, key, 0, 100, 0.1).listen();
}
