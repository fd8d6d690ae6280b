// Elements import `html` from here, which gives the base class its renderer. A page whose elements
// all draw by hand, as sliders do, then does not load Lit's templating.
import { render } from 'lit';
import { templateHooks } from './element.js';

templateHooks.render = render;

export { html, nothing, svg } from 'lit';
