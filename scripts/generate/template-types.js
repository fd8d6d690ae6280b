// Types for the tags in React's, Vue's and Svelte's templates. tags.d.ts holds what they share.
import { join } from 'node:path';
import { isSettable, jsDoc, pascalCase, readTags } from '../build/tags.js';
import { writeText } from '../build/write.js';
import { root } from '../lib/project.js';

const write = (file, text) => writeText(join(root, 'dist/frameworks', file), text);

const tags = readTags();

// What a setter takes that the type of its property does not imply.
const ALSO_TAKEN = {
  'shao-accordion titles': 'string',
  'shao-tabs titles': 'string',
  'shao-date min': 'Date',
  'shao-date max': 'Date',
  'shao-date-range min': 'Date',
  'shao-date-range max': 'Date',
  'shao-datetime min': 'Date',
  'shao-datetime max': 'Date',
  'shao-kernel interruptAfter': "'never'",
  'shao-python interruptAfter': "'never'",
  'shao-python packages': 'string',
};

const field = (name, type, description, indent = '  ') =>
  `${jsDoc(description, indent)}${indent}${name}: ${type};\n`;

function sharedTypes({ tagName, name: className, path, members, events }) {
  const name = pascalCase(tagName);
  const settable = members.filter(isSettable);
  const input = (member) => {
    const typed = member.name === 'defaultValue' ? 'value' : member.name;
    const kind = member.attribute || typed === 'value' ? 'AttributeInput' : 'PropertyInput';
    const more = ALSO_TAKEN[`${tagName} ${typed}`];
    return `${kind}<${name}['${typed}']>${more ? ` | ${more}` : ''}`;
  };
  const properties = settable.map((one) => field(`${one.name}?`, input(one), one.description));
  const attributes = settable
    .filter(({ attribute }) => attribute?.includes('-'))
    .map((one) => field(`'${one.attribute}'?`, input(one), one.description));
  const heard = events.map((one) => field(`'${one.name}'`, `EventOn<${name}, ${one.type.text}>`));
  return `export type ${name} = import('${path.replace('dist/', '../')}').${className};
export interface ${name}Properties {
${properties.join('')}}
export interface ${name}Attributes extends ${name}Properties {
${attributes.join('')}}
export interface ${name}Events {
${heard.join('')}}
`;
}

/** An interface of props for each tag. `propFor` names an event's listener, or gives nothing. */
const propTypes = (propFor, more = () => []) =>
  tags
    .map((tag) => {
      const name = pascalCase(tag.tagName);
      const listeners = tag.events.filter(propFor).map((event) => {
        const listener = `(event: tags.${name}Events['${event.name}']) => void`;
        return field(`'${propFor(event)}'?`, listener, event.description);
      });
      const fields = [...listeners, ...more(tag, name)].join('');
      return `interface ${name}Props extends tags.${name}Attributes {\n${fields}}\n`;
    })
    .join('');

const tagMap = (indent) =>
  tags
    .map(({ tagName, description }) => {
      const name = pascalCase(tagName);
      return field(`'${tagName}'`, `Tag<tags.${name}, ${name}Props>`, description, indent);
    })
    .join('');

write(
  'tags.d.ts',
  `import type { AttributeInput, EventOn, PropertyInput } from './input.js';

${tags.map(sharedTypes).join('\n')}`,
);

// React gives `onInput` and `onChange` its own events, whose types stay.
write(
  'react.d.ts',
  `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type * as tags from './tags.js';

type Tag<E, Props> = Omit<DetailedHTMLProps<HTMLAttributes<E>, E>, keyof Props> & Props;

${propTypes(({ name }) => name.includes('-') && `on${name}`)}
declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
${tagMap('      ')}    }
  }
}
`,
);

// Vue checks `v-model` as the prop `modelValue`, though an element gets it as `value`.
const vModel = ({ members }, name) =>
  members.some((member) => member.name === 'value')
    ? [field('modelValue?', `tags.${name}Properties['value']`, 'Set by `v-model`.')]
    : [];

write(
  'vue.d.ts',
  `import type { HTMLAttributes, PublicProps } from 'vue';
import type * as tags from './tags.js';

type Tag<E, Props> = new () => E & { $props: Omit<HTMLAttributes, keyof Props> & Props & PublicProps };

${propTypes(({ name }) => `on${pascalCase(name)}`, vModel)}
declare module 'vue' {
  interface GlobalComponents {
${tagMap('    ')}  }
}
`,
);

write(
  'svelte.d.ts',
  `import type { HTMLAttributes } from 'svelte/elements';
import type * as tags from './tags.js';

type Tag<E extends EventTarget, Props> = Omit<HTMLAttributes<E>, keyof Props> & Props;

${propTypes(({ name }) => `on${name}`)}
declare module 'svelte/elements' {
  interface SvelteHTMLElements {
${tagMap('    ')}  }
}
`,
);

// What a bundler gets for an import of these types.
write('empty.js', 'export {};\n');
