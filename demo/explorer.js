import { explore } from '../dist/cdn/data.js';

const explorer = explore();
explorer.persist = 'url';
document.querySelector('#explorer').append(explorer);

// The first file is given as if it had been dropped.
const response = await fetch('data/seattle-weather.csv');
const file = new File([await response.blob()], 'seattle-weather.csv');
explorer.components.source.kwargs = { file };
