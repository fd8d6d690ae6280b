// Registers the tags of the main entry.
import './elements/widgets.js';
import './plot/plot.js';
import { ShaoDashboard } from './dashboard/dashboard.js';
import { define } from './elements/base/element.js';

// Last, since a dashboard that is in the page builds its widgets as soon as it is defined.
define('shao-dashboard', ShaoDashboard);
