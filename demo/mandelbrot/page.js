import '../../dist/cdn/shaolin.js';
import { inWorker } from '../../dist/cdn/worker.js';
import draw from './draw.js';

const dashboard = document.querySelector('#dashboard');
const drawInWorker = inWorker(new URL('draw.js', import.meta.url));

dashboard.components.place.options = {
  'Seahorse valley': [-0.743643887037151, 0.13182590420533],
  'Elephant valley': [0.2549870375144766, -0.0005679790528465],
  'Triple spiral': [-0.0886434, 0.6544612],
};
dashboard.func = (kwargs, context) =>
  (kwargs.thread === 'The page' ? draw : drawInWorker)(kwargs, context);
