import { Pane } from 'tweakpane';

export function mount(column, labels, func) {
  const pane = new Pane({ container: column });
  pane.on('change', func);
  const models = labels.map((label) => ({ [label]: 50 }));
  const bindings = labels.map((label, index) =>
    pane.addBinding(models[index], label, { min: 0, max: 100, step: 0.1 }),
  );
  return (index, value) => {
    models[index][labels[index]] = value;
    bindings[index].refresh();
  };
}

export function follow(column, object) {
  const pane = new Pane({ container: column });
  for (const key in object) pane.addBinding(object, key, { min: 0, max: 100, step: 0.1 });
  return () => pane.refresh();
}
