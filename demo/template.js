const SVG = 'http://www.w3.org/2000/svg';
const STEPS = 600;

/** Draws the points that `at` gives over one turn, both coordinates between -1 and 1. */
function curve(label, at) {
  const points = Array.from({ length: STEPS + 1 }, (_, i) => at((2 * Math.PI * i) / STEPS));
  const svg = document.createElementNS(SVG, 'svg');
  svg.setAttribute('class', 'wave');
  svg.setAttribute('viewBox', '-1.02 -1.05 2.04 2.1');
  svg.setAttribute('preserveAspectRatio', 'none');
  svg.setAttribute('role', 'img');
  svg.setAttribute('aria-label', label);
  svg
    .appendChild(document.createElementNS(SVG, 'polyline'))
    .setAttribute('points', points.join(' '));
  return svg;
}

const custom = document.querySelector('#custom');
const [a, b] = [document.createElement('shao-output'), document.createElement('shao-output')];
custom.addVariable('app_title', 'Two views of the same waves');
custom.addPanel('A', a);
custom.addPanel('B', b);

document.querySelector('#waves').func = ({ frequency, second, phase }) => {
  const first = (t) => Math.sin(frequency * t + phase);
  const other = (t) => Math.sin(second * t);
  const across = (t) => t / Math.PI - 1;
  custom.addVariable('frequency', frequency);
  custom.addVariable('second', second);
  a.value = curve('The first wave', (t) => [across(t), first(t)]);
  b.value = curve('One wave against the other', (t) => [first(t), other(t)]);
  return curve('The sum of the waves', (t) => [across(t), (first(t) + other(t)) / 2]);
};

document.querySelector('#pendulum').func = ({ length }) =>
  `A pendulum of ${length} m swings there and back in ${(2 * Math.PI * Math.sqrt(length / 9.81)).toFixed(2)} s.`;
