import './elements/widgets.js';
import './elements/dashboard/named-links.js';
import './elements/dashboard/to-spec.js';
import './elements/foreign/proxy.js';
import './plot/plot.js';
import './state/controller.js';
import { define } from './elements/base/element.js';
import { ShaoDashboard } from './elements/dashboard/dashboard.js';

// Last, so that all that a dashboard in the page may use is there when it is upgraded.
define('shao-dashboard', ShaoDashboard);

export { ShaoWidget } from './elements/base/widget.js';
export { dashboard, shaoscript } from './elements/dashboard/create.js';
export { defineWord } from './elements/foreign/define-word.js';
export { dlink, link } from './elements/link/link.js';
export { fixed } from './interact/abbreviations.js';
export { bind } from './interact/bind.js';
export { interact } from './interact/interact.js';
export { markdown } from './interact/markdown.js';
export { parse, print, ShaoscriptError, tuple } from './shaoscript/index.js';

export type { Link } from './core/links.js';
export type { Change, Mode } from './elements/base/component.js';
export type { ShaoDashboard } from './elements/dashboard/dashboard.js';
export type { Kwargs, RunContext } from './elements/dashboard/runs.js';
export type { State } from './elements/dashboard/state-port.js';
export type { Spec } from './shaoscript/spec.js';
