// Outline form: one word a line, children indented under their box.
import type { Entry } from './entry.js';
import type { Place } from './errors.js';
import { MAX_COMPONENTS, MAX_DEPTH, TOO_DEEP, TOO_MANY } from './limits.js';
import { isGuarded, wordForKeyword } from './words.js';

interface Line extends Entry {
  content: string;
  indent: string;
}

const MIXED = 'This indentation mixes tabs and spaces, so its level is ambiguous. Use only one.';
const UNALIGNED = 'This indentation matches no level above it. Line the word up with its siblings.';
// The most spaces by which one level is taken to be indented.
const WIDEST_LEVEL = 4;

function readLines(start: Place): Line[] {
  const lines: Line[] = [];
  for (const { 0: text, index } of start.source.matchAll(/[^\n]+/g)) {
    const content = text.trim();
    if (!content || content.startsWith('//')) continue;
    const indent = text.slice(0, text.search(/\S/));
    const place = start.plus(index + indent.length);
    lines.push({ content, place, children: [], indent });
    if (lines.length > MAX_COMPONENTS) place.fail(TOO_MANY);
  }
  return lines;
}

/**
 * A first word that directly follows the opening quote of an attribute has no indent. If the other
 * lines are all indented by more than one level, it gets the least of their indents. A box stays
 * as it is if the next line has that indent, and so holds all the other lines.
 */
function alignFirstLine([first, ...rest]: Line[]): void {
  if (!rest.length || first!.place.offset > 0) return;
  const { indent } = rest.reduce((a, b) => (b.indent.length < a.indent.length ? b : a));
  if (indent.replace(/\t/g, '    ').length <= WIDEST_LEVEL) return;
  const head = /^[@/]?([^$]*)/.exec(first!.content)![1]!.trim();
  // `t` is the title, but with children it is tabs.
  const isBox = wordForKeyword(head)?.box || head.toLowerCase() === 't';
  // A guarded keyword with nothing else on its line has always been a label here.
  if (!isBox || isGuarded(first!.content) || rest[0]!.indent !== indent) first!.indent = indent;
}

/** The top-level words of an outline. */
export function readOutline(start: Place): Entry[] {
  const lines = readLines(start);
  alignFirstLine(lines);
  const roots: Line[] = [];
  // The last line and the boxes around it, outermost first.
  const open: Line[] = [];
  for (const line of lines) {
    const { indent, place } = line;
    const above = open.at(-1)?.indent ?? indent;
    if (!indent.startsWith(above) && !above.startsWith(indent)) place.fail(MIXED);
    if (open.length && indent.length <= above.length) {
      const level = open.findIndex((outer) => outer.indent === indent);
      if (level < 0) place.fail(UNALIGNED);
      open.length = level;
    }
    (open.at(-1)?.children ?? roots).push(line);
    open.push(line);
    if (open.length > MAX_DEPTH) place.fail(TOO_DEEP);
  }
  return roots;
}
