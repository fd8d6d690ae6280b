import { parse, ShaoscriptError } from '../../dist/cdn/shaolin.js';
import { element } from '../lib/element.js';

/** The script's tree if it has one, and its error or its warnings. */
export function check(script) {
  try {
    const spec = parse(script);
    return {
      spec,
      problems: spec.warnings.map((warning) => ({ ...warning, severity: 'warning' })),
    };
  } catch (error) {
    if (!(error instanceof ShaoscriptError)) throw error;
    // The editor shows the place, so the message needs neither its numbers nor its excerpt.
    const message = error.message.split('\n')[0].replace(/^Line \d+, column \d+: /, '');
    return { problems: [{ message, line: error.line, column: error.column, severity: 'error' }] };
  }
}

/** A row of the list under an editor. One with a place is a button that goes there. */
export function problemRow({ severity, line, message }, goTo) {
  const heading = `${severity === 'error' ? 'Error' : 'Warning'}${line ? ` in line ${line}` : ''}:`;
  return element(
    line ? 'button' : 'p',
    { className: severity, onclick: line ? goTo : null },
    element('b', {}, heading),
    ` ${message}`,
  );
}
