import { explore } from '../dist/cdn/data.js';
import { download } from '../dist/cdn/shaolin.js';

const $ = (selector) => document.querySelector(selector);

const explorer = explore();
$('#explorer').append(explorer);

const save = download(() => explorer.state, 'settings.json');
$('#save').value = save;
$('#load').addEventListener('change', async ({ target }) => {
  const { problems } = explorer.applyState(await target.value[0].arrayBuffer());
  $('#save').value = [save, ...problems];
});

// The first file is given as if it had been dropped.
const response = await fetch('data/seattle-weather.csv');
const file = new File([await response.blob()], 'seattle-weather.csv');
explorer.components.source.kwargs = { file };
