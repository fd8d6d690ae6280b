// Generates scripts in outline form.
import fc from 'fast-check';
import { allWords, isGuarded } from '../../../dist/shaoscript/words.js';

const { constantFrom: oneOf, tuple } = fc;
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });

// A guarded word may be a user's, so its types stay loose.
const isGuardedWord = ({ keywords }) => isGuarded(keywords[0]);
const typedWords = allWords().filter((word) => !isGuardedWord(word));

const LITERALS = [
  ...['5', '-2.5', '0.', '1e3', '(5)', '(5,)', '(0,10)', '(0., 10)', '(0,1,0.1)', '( -5 , 5 , 1 )'],
  ...['(0,10,1,3)', '(0,10,1,3.)', '(0.,10,1,3)', '(0,1,0.1,1)', '(0,10)$step=0.5', '5$val=2.'],
  ...['(0,9,1,(2,3))', '(0,9,1,[2.,3.])', '((2,3),)', '((2.5,3),0,9)', '((2,3),0,9,1)'],
  ...['[3]', '[3.5]', '[0,9,3]', '[0.,9.,3.]', 'True', 'false', '(True,)', '[False]', '[[True]]'],
  ...['[(True,)]', "(True,'On #')", '[False,"Live #"]', "['a','b']", "('a', 1, None)"],
  ...["(['a','b'],)", "(('a','b'),'b')", '([1,2],2)', "{'One':1,'Two':'2'}", "[['a','b']]"],
  ...["[['a','b'],['a','b']]", "[('a',1),('b',2)]", "[('a','x'),('b','y'),('c','z')]"],
  ...["[{'a':1,'b':2},[1]]", "['a','b']$o=[3,4]"],
];

const OPTIONS = [
  ...["['a','b']", '("a", "b c",)', '[1, 2, -4, 0.5]', '[True, False]', "['x', None]"],
  ...["{'Low': 1, 'High': 10}", "{1: 'a', 2: 'b'}", "[('One', 1), ['Two', 2]]", "['a,b', ']']"],
];

// `#` becomes the number of the line, so that names differ.
const NAMINGS = [
  ...['d=Size #', 'D=maxTime#', 'desc=Two  Spaces #', 'description= Padded # ', "d='Quoted #'"],
  ...['d=Speed (m/s) #', "d=Driver's #", 'd=R&D in $ #', 'd=Größe #', 'd=温度#', 'd=a=b #'],
  ...['N=Exact#', 'n="with space #"', 'name=x#&d=Other', 'd=Other&Name=y#', 'N=&d=Fallback #'],
  ...['d=First&d=Last #'],
];

const MODES = ['m=passive', 'mode=Active', "M='interactive'", 'm=None'];
const OTHER_KEYS = ['doc=Help (short)', 'vis=False', 'disabled=True', 'unknown=1'];

const keyword = (word) =>
  tuple(
    oneOf(...word.keywords),
    fc.boolean(),
    oneOf('o', 'OPTS', 'options'),
    oneOf(...OPTIONS),
  ).map(
    ([text, isUpper, key, options]) =>
      (isUpper ? text.toUpperCase() : text) +
      (word.properties.includes('options') ? `$${key}=${options}` : ''),
  );

const head = fc.oneof(
  { weight: 4, arbitrary: oneOf(...typedWords).chain(keyword) },
  { weight: 4, arbitrary: oneOf(...LITERALS) },
  oneOf('#Title', '## Part', '###Small', 'Some text', "ss$o=['a','b']", 't$t=One,Two'),
);

const line = tuple(
  oneOf('', '@', '/', '@ '),
  head,
  oneOf(...NAMINGS),
  maybe(oneOf(...MODES)),
  maybe(oneOf(...OTHER_KEYS)),
).map(([mark, start, ...keys]) => {
  const params = keys.filter(Boolean).join('&');
  return mark + start + (start.includes('$') ? '&' : '$') + params;
});

const numbered = (text, number) => text.replace(/(?<=[\w温度] ?|[$)] )#/gu, number);

/** Scripts that types must read in full. */
export const commonScripts = tuple(
  fc.array(line, { minLength: 1, maxLength: 4 }),
  oneOf('', 'r', 'c$N=box', 't', '@tabs$N=pages'),
  oneOf('  ', '\t'),
  oneOf('', '\n// A comment: fs$d=no\n\n'),
).map(([lines, box, indent, start]) => {
  const words = lines.map(numbered);
  return start + (box ? [box, ...words.map((word) => indent + word)] : words).join('\n');
});

/** One script for each keyword. */
export const keywordScripts = typedWords.flatMap(({ keywords, properties }) =>
  keywords.flatMap((text) => {
    const word = `${text}$d=A${properties.includes('options') ? "&o=['a',1]" : ''}`;
    return [word, `@${word}`];
  }),
);

/** Each guarded keyword in each place, beside a slider named `b`. Only boxes parse with children. */
export const guardedScripts = allWords()
  .filter(isGuardedWord)
  .flatMap(({ keywords }) => keywords)
  .flatMap((text) => [text, `@${text}`, `/${text}$d=A`, `${text}$d=A`, `${text}$d=A&m=passive`])
  .flatMap((word) => ['\n', '\n  ', '\n      '].map((gap) => `${word}${gap}fs$d=b`));

const PIECES = [
  ...'$&=@/#\'"’“()[]{},:. \t\n\r\\\u00a0_-0ex',
  '&d=z',
  '$d=z',
  '&m=passive',
  "['c',[",
];

/** Common scripts with a few slips. Many are still scripts, and types must be right or stay loose. */
export const oddScripts = tuple(
  commonScripts,
  fc.array(tuple(fc.nat(), oneOf(0, 0, 1, 9), oneOf('', ...PIECES)), {
    minLength: 1,
    maxLength: 3,
  }),
).map(([script, edits]) =>
  edits.reduce((text, [place, cut, piece]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + piece + text.slice(at + cut);
  }, script),
);
