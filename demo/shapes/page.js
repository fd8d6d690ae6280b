import { ShapeViewer } from './models.js';

function svg(tag, attributes, ...children) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

const draw = ({ points, color, lineWidth }) =>
  svg(
    'svg',
    { viewBox: '-1.05 -1.05 2.1 2.1', role: 'img', 'aria-labelledby': 'title' },
    svg('path', { class: 'axes', d: 'M-1 0H1M0 -1V1M-1 -1H1V1H-1Z' }),
    svg('polygon', {
      points: points.map(([x, y]) => [x, -y]).join(' '),
      fill: color,
      stroke: color,
      'stroke-width': lineWidth,
    }),
  );

const viewer = new ShapeViewer();

document.querySelector('#editor').object = viewer;
document.querySelector('#title').view = viewer.title;
document.querySelector('#view').view = () => draw(viewer.view());
