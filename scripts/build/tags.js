// Reads custom-elements.json for the scripts that generate files from it.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from '../lib/project.js';

const readJson = (file) => JSON.parse(readFileSync(join(root, file), 'utf8'));

const LISTS = ['members', 'attributes', 'events', 'slots', 'cssParts', 'cssProperties'];

export const pascalCase = (name) =>
  name.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());

export const isSettable = ({ kind, readonly }) => kind === 'field' && !readonly;

/** Every class of the manifest, with its `path` and with all that it inherits. */
export function readElements() {
  const classes = readJson('custom-elements.json').modules.flatMap(({ path, declarations }) =>
    declarations.map((declaration) => ({ ...declaration, path })),
  );
  function complete(element) {
    const superclass = classes.find(({ name }) => name === element.superclass?.name);
    const parent = superclass && complete(superclass);
    const lists = LISTS.map((list) => {
      const own = element[list] ?? [];
      const isNew = ({ name }) => !own.some((entry) => entry.name === name);
      // A tag lists its attributes itself, and may have fewer than its superclass.
      const inherits = parent && (list === 'members' || !element.tagName);
      return [list, [...own, ...(inherits ? parent[list].filter(isNew) : [])]];
    });
    const ancestors = parent ? [parent.name, ...parent.ancestors] : [];
    return { ...element, ...Object.fromEntries(lists), ancestors };
  }
  return classes.map(complete);
}

/** The import that registers a tag, and the file in dist/ behind it. */
function entryOf({ tagName, path }) {
  if (path.startsWith('dist/elements/') || tagName === 'shao-dashboard') {
    const name = tagName.replace('shao-', '');
    return { specifier: `shaolin-elements/elements/${name}`, file: `dist/tags/${name}.js` };
  }
  const folder = `./dist/${path.split('/')[1]}/`;
  const [subpath, target] = Object.entries(readJson('package.json').exports).find(([, target]) =>
    target.default?.startsWith(folder),
  );
  return {
    specifier: posix.join('shaolin-elements', subpath),
    file: posix.normalize(target.default),
  };
}

/** The elements that have a public tag, each with its `entry`. */
export const readTags = () =>
  readElements()
    .filter(({ tagName }) => tagName)
    .map((element) => ({ ...element, entry: entryOf(element) }));

/** A description as a JSDoc comment. */
export const jsDoc = (text, indent = '') =>
  text ? `${indent}/** ${text.replaceAll('*/', '*\\/').replace(/\s*\n\s*/g, ' ')} */\n` : '';
