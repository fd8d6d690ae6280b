import { dashboard } from '../dist/cdn/shaolin.js';

const scaler = document.querySelector('#scaler');
const script = scaler.shaoscript;

/** The state with one line to each part of a component. */
function showState() {
  const { components } = scaler.state;
  const lines = Object.entries(components).flatMap(([name, { value, css_traits: traits }]) => [
    value === undefined ? name : `${name} = ${JSON.stringify(value)}`,
    ...Object.entries(traits).flatMap(([trait, places]) =>
      Object.entries(places).map(([place, css]) => `  ${place} ${trait}: ${css}`),
    ),
  ]);
  document.querySelector('#state').textContent = lines.join('\n');
}

scaler.addEventListener('shao-change', showState);
document.querySelector('shao-state-manager').addEventListener('shao-state-change', showState);
showState();

const a = dashboard(script, { name: 'A', state: 'states/array-scaler.json' });
// A first run waits for the state that the dashboard starts from.
await a.interact();
const layout = a.state;
const b = dashboard(script, { state: layout });
const c = dashboard(script);
c.state = layout;

const captioned = (caption, copy) => [`c$d=${caption}`, [copy]];
const copies = [
  captioned('From a URL: A', a),
  captioned('From an object: B', b),
  captioned('Assigned: C', c),
];
document.querySelector('#copies').append(dashboard(['r$N=row', copies]));
