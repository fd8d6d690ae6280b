import { Pane } from 'tweakpane';

export function mount(column, labels) {
  const pane = new Pane({ container: column });
  const models = labels.map((label) => ({ [label]: 50 }));
  const bindings = labels.map((label, index) =>
    pane.addBinding(models[index], label, { min: 0, max: 100, step: 0.1 }),
  );
  return (index, value) => {
    models[index][labels[index]] = value;
    bindings[index].refresh();
  };
}
