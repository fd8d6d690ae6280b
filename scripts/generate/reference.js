// docs/elements.md: what all widgets share, then what each tag adds.
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { allWords } from '../../dist/shaoscript/words.js';
import { readElements, readTags } from '../build/tags.js';
import { writeText } from '../build/write.js';
import { root } from '../lib/project.js';

const code = (text) => (text ? `\`${text}\`` : '');
const oneLine = (text = '') => text.replace(/\s*\n\s*/g, ' ');
const link = (tag) => `[\`<${tag}>\`](#${tag})`;
const tableRow = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
const table = (head, rows) => [head, head.map(() => '-'), ...rows].map(tableRow).join('\n');

const typeOf = ({ type }) => type?.text.replace(/ \| undefined$/, '');
const valueOf = ({ members }) => members.find(({ name }) => name === 'value');

/** All that an element has, as `{ group, name, cells }`. */
function factsOf({ members, attributes, events, slots, cssParts, cssProperties }) {
  const fact = (group, { name, description }, ...cells) => ({
    group,
    name,
    cells: [...cells, oneLine(description)],
  });
  const attributeOf = ({ name }) => attributes.find((one) => (one.fieldName ?? one.name) === name);
  const property = (member) => {
    const access = member.readonly ? 'read-only' : code(attributeOf(member)?.name);
    return fact(
      'property',
      member,
      code(member.name),
      access,
      code(typeOf(member)),
      code(member.default),
    );
  };
  const signature = ({ name, parameters = [] }) =>
    `${name}(${parameters.map((one) => one.name.replace(/^{.*/s, 'options') + (one.optional || one.default ? '?' : '')).join(', ')})`;
  const event = (one) => {
    // The labels in a range's tuple, and the axes of a point, are no keys of the detail.
    const keys = one.type.text.replace(/\[.*?\]|(?<=: ){.*?}/g, '').match(/\w+(?=: )/g);
    return fact(
      'other',
      one,
      `Event ${code(one.name)}${keys ? `, with ${code(`{ ${keys.join(', ')} }`)}` : ''}`,
    );
  };
  return [
    ...members.filter(({ kind }) => kind === 'field').map(property),
    ...members
      .filter(({ kind }) => kind === 'method')
      .map((one) => fact('other', one, code(signature(one)))),
    ...attributes
      .filter(({ description }) => description)
      .filter(({ name, fieldName = name }) => !members.some((one) => one.name === fieldName))
      .map((one) => fact('other', one, `Attribute ${code(one.name)}`)),
    ...events.map(event),
    ...slots.map((one) => fact('other', one, one.name ? `Slot ${code(one.name)}` : 'Children')),
    ...cssParts.map((one) => fact('other', one, code(`::part(${one.name})`))),
    ...cssProperties.map((one) => fact('other', one, code(one.name))),
  ];
}

const keyOf = ({ group, cells }) => `${group} ${cells[0]}`;
const without = (facts, known) => {
  const lines = new Set(known.map(({ cells }) => cells.join('\n')));
  return facts.filter(({ cells }) => !lines.has(cells.join('\n')));
};

function printFacts(facts) {
  const rows = (group) => facts.filter((fact) => fact.group === group).map(({ cells }) => cells);
  const properties = rows('property');
  return [
    properties.length && table(['Property', 'Attribute', 'Type', 'Default', 'Meaning'], properties),
    rows('other')
      .map(([what, meaning]) => `- ${what}${meaning && `: ${meaning}`}`)
      .join('\n'),
  ];
}

const words = allWords();
const keywordsOf = ({ tagName }) => words.find(({ tag }) => tag === tagName)?.keywords ?? [];
const place = ({ tagName }) => words.findIndex(({ tag }) => tag === tagName) + 1 || Infinity;
const tags = readTags().sort((a, b) => place(a) - place(b) || 0);
const shared = factsOf(readElements().find(({ name }) => name === 'ShaoWidget'));
const isWidget = ({ ancestors }) => ancestors.includes('ShaoWidget');

/** What a tag has beyond what widgets share, less the value and mode, which the overview gives. */
const ownFacts = (tag) =>
  isWidget(tag)
    ? without(factsOf(tag), shared).filter(({ name }) => name !== 'value' && name !== 'mode')
    : factsOf(tag);

/** The earlier widget that is most like this one, of those all of whose members it has too. */
function modelFor(tag) {
  const facts = ownFacts(tag);
  const keys = new Set(facts.map(keyOf));
  const alike = (other) => facts.length - without(facts, ownFacts(other)).length;
  return tags
    .slice(0, tags.indexOf(tag))
    .filter((other) => alike(other) > 2 && ownFacts(other).every((fact) => keys.has(keyOf(fact))))
    .sort((a, b) => alike(b) - alike(a))[0];
}

function section(tag) {
  const model = modelFor(tag);
  const facts = without(ownFacts(tag), model ? ownFacts(model) : []);
  const { specifier } = tag.entry;
  return [
    `### \`<${tag.tagName}>\``,
    [
      oneLine(tag.description),
      model &&
        `It has what ${link(model.tagName)} has${facts.length ? ', with these differences' : ''}.`,
      !specifier.includes('/elements/') && `Its entry is ${code(specifier)}.`,
    ]
      .filter(Boolean)
      .join(' '),
    ...printFacts(facts),
  ];
}

const overview = table(
  ['Tag', 'Value', 'Mode', 'Keywords in shaoscript'],
  tags.map((tag) => [
    link(tag.tagName),
    code(valueOf(tag) && typeOf(valueOf(tag))),
    tag.members.find(({ name }) => name === 'mode')?.default.replaceAll("'", '') ?? '',
    keywordsOf(tag).map(code).join(' '),
  ]),
);

const page = [
  '<!-- Written by scripts/generate/reference.js from the JSDoc in src/. -->',
  '# Elements',
  '`shaolin-elements` registers every widget and the dashboard, and `shaolin-elements/elements/fs` ' +
    'and the like register one tag. The table gives the type of each value, `T` below, and the default mode.',
  overview,
  '## What all widgets have',
  'A switch is on for any attribute text but `false`, `0`, `no`, `off`, `none` and `null`. ' +
    'List attributes take JSON or a Python literal. Events bubble and are composed.',
  ...printFacts(shared),
  '## What each widget adds',
  ...tags.filter(isWidget).flatMap(section),
  '## Other elements',
  ...tags.filter((tag) => !isWidget(tag)).flatMap(section),
];

const file = join(root, 'docs/elements.md');
const text = page.filter(Boolean).join('\n\n');
writeText(file, await format(text, { ...(await resolveConfig(file)), filepath: file }));
