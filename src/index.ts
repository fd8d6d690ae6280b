import './register.js';

export { outputs } from './core/outputs.js';
export { dashboard, shaoscript } from './dashboard/create.js';
export { defineWord } from './dashboard/define-word.js';
export { ShaoWidget } from './elements/base/widget.js';
export { fixed } from './interact/abbreviations.js';
export { bind } from './interact/bind.js';
export { download } from './interact/download.js';
export { interact } from './interact/interact.js';
export { markdown } from './interact/markdown.js';
export { dlink, link } from './ports/link.js';
export { defineRenderer } from './remote/renderers.js';
export { parse, print, ShaoscriptError, tuple } from './shaoscript/index.js';

export type { Link } from './core/links.js';
export type { ShaoDashboard } from './dashboard/dashboard.js';
export type { Kwargs, RunContext } from './dashboard/run-context.js';
export type { State } from './dashboard/state/types.js';
export type { Change, Mode } from './elements/base/member.js';
export type { Spec } from './shaoscript/spec.js';

// Inferred types have these in them, and a package that exports a dashboard must be able to name them.
export type { Choosing, Holding } from './dashboard/inferred.js';
export type * from './elements/classes.js';
export type { ShaoPlot } from './plot/plot.js';
export type { Tupled } from './shaoscript/tuple.js';
