// Completion and hover text for the tags, in the format of VS Code's `html.customData` setting.
import { join } from 'node:path';
import { readTags } from '../build/tags.js';
import { writeText } from '../build/write.js';
import { root } from '../lib/project.js';

const markdown = (...paragraphs) => ({
  kind: 'markdown',
  value: paragraphs.filter(Boolean).join('\n\n'),
});

/** The words that an attribute of this type can hold, if there is a list of them. */
function wordsOf(type) {
  if (type === 'boolean') return ['true', 'false'];
  const parts = type.split(' | ').filter((part) => part !== 'undefined' && part !== "''");
  return parts.every((part) => /^'.*'$/.test(part)) ? parts.map((part) => part.slice(1, -1)) : [];
}

function describeAttribute({ name, description, type, default: fallback }) {
  const words = type ? wordsOf(type.text) : [];
  const facts = [type && `Type: \`${type.text}\`.`, fallback && `Default: \`${fallback}\`.`];
  return {
    name,
    description: markdown(description, facts.filter(Boolean).join(' ')),
    ...(words.length && { values: words.map((word) => ({ name: word })) }),
  };
}

const tags = readTags().map(({ tagName, description, attributes, events }) => ({
  name: tagName,
  description: markdown(
    description,
    `Events: ${events.map(({ name }) => `\`${name}\``).join(', ')}.`,
  ),
  attributes: attributes.map(describeAttribute),
}));

writeText(join(root, 'dist/vscode.html-custom-data.json'), JSON.stringify({ version: 1.1, tags }));
