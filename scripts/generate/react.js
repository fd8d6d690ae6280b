// The React components: a module for each tag, so that a bundle holds only those in use.
import { join } from 'node:path';
import { jsDoc, pascalCase, readTags } from '../build/tags.js';
import { writeText } from '../build/write.js';
import { root } from '../lib/project.js';

const write = (file, text) => writeText(join(root, 'dist/react', file), text);

const propFor = (event) => `on${pascalCase(event.name)}`;

function moduleOf({ tagName, name, path, entry, events }) {
  const component = pascalCase(tagName);
  const heard = JSON.stringify(Object.fromEntries(events.map((one) => [propFor(one), one.name])));
  return `import '${entry.file.replace('dist/', '../../')}';
import { ${name} as Element } from '${path.replace('dist/', '../../')}';
import { wrap } from '../wrap.js';

export const ${component} = wrap('${tagName}', Element, '${component}', ${heard});
`;
}

function declarationOf({ tagName, description, events }) {
  const name = pascalCase(tagName);
  const listeners = events.map(
    (event) =>
      `${jsDoc(event.description, '  ')}  ${propFor(event)}?: (event: tags.${name}Events['${event.name}']) => void;\n`,
  );
  const type =
    tagName === 'shao-dashboard' ? 'DashboardComponent' : `Component<tags.${name}, ${name}Props>`;
  return `interface ${name}Props extends tags.${name}Properties {
${listeners.join('')}}
${jsDoc(description)}export declare const ${name}: ${type};
`;
}

// What runs Python is no part of a view, and a kernel's client library does not load on a server.
const tags = readTags().filter(({ tagName }) => !['shao-kernel', 'shao-python'].includes(tagName));

for (const tag of tags) write(`tags/${tag.tagName}.js`, moduleOf(tag));
write(
  'index.js',
  tags
    .map(({ tagName }) => `export { ${pascalCase(tagName)} } from './tags/${tagName}.js';\n`)
    .join(''),
);
write(
  'index.d.ts',
  `import type { ForwardRefExoticComponent, HTMLAttributes, RefAttributes } from 'react';
import type { PropsForScript, ScriptDashboard } from '../frameworks/script-props.js';
import type * as tags from '../frameworks/tags.js';

type Component<E, Props> = ForwardRefExoticComponent<
  Omit<HTMLAttributes<E>, keyof Props> & Props & RefAttributes<E>
>;

type Plain = Component<tags.ShaoDashboard, ShaoDashboardProps>;

/** A literal \`shaoscript\` gives the types of the props that have to do with its values. */
interface DashboardComponent extends Pick<Plain, keyof Plain> {
  <const Source extends ShaoDashboardProps['shaoscript'], Asked = unknown>(
    props: Omit<Parameters<Plain>[0], keyof PropsForScript<Source, Asked> | 'ref'> &
      PropsForScript<Source, Asked> &
      RefAttributes<ScriptDashboard<Source>>,
  ): ReturnType<Plain>;
}

${tags.map(declarationOf).join('\n')}
export {};
`,
);
