import * as form from './examples/form.js';
import * as layout from './examples/layout.js';
import * as links from './examples/links.js';
import * as listForm from './examples/list-form.js';
import * as literals from './examples/literals.js';
import * as training from './examples/training.js';
import * as weather from './examples/weather.js';

/** Each has a `script`, and its function in `javascript` and in `python`. */
export const examples = {
  Weather: weather,
  Literals: literals,
  Links: links,
  Layout: layout,
  Training: training,
  Form: form,
  'List form': listForm,
};
