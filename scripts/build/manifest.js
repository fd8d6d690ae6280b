import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { readClasses } from './class-members.js';
import { distPath } from './sources.js';

/** Gives a class its public members alone, as the type checker sees them from that class. */
function describeMembers(element, known) {
  element.members = (element.members ?? [])
    .filter((member) => !member.static && known.has(member.name))
    .map((member) => ({ ...member, ...known.get(member.name) }));
}

/** Lists an attribute for each field that has one, beside those that only JSDoc declares. */
function describeAttributes(element) {
  const attributes = new Map(element.attributes?.map((entry) => [entry.name, entry]));
  for (const member of element.members) {
    const { attribute: name, name: fieldName, type, description, inheritedFrom } = member;
    if (!name) continue;
    const documented = attributes.get(name);
    // A class's own `@attr` line says more about the attribute than an inherited field does.
    const own = documented?.description && !documented.inheritedFrom;
    attributes.set(name, {
      name,
      fieldName,
      type,
      default: member.default ?? documented?.default,
      description: own ? documented.description : (description ?? documented?.description),
      inheritedFrom,
    });
  }
  element.attributes = [...attributes.values()];
}

/** The names of the classes that have a public tag, and of their ancestors. */
function elementNames(modules) {
  const classes = modules.flatMap(({ declarations }) => declarations);
  const names = new Set(classes.filter(({ tagName }) => tagName).map(({ name }) => name));
  for (const name of names) {
    const parent = classes.find((entry) => entry.name === name)?.superclass;
    if (parent && !parent.package) names.add(parent.name);
  }
  return names;
}

const LISTS = ['members', 'attributes', 'events', 'slots', 'cssParts', 'cssProperties'];

/**
 * A tag lists all that a template can set or hear, since tools seldom look at a superclass. Methods
 * and read-only fields stand once, on the class that declares them.
 */
function dropRepeats(element) {
  for (const list of LISTS) {
    element[list] = element[list]?.filter(
      ({ inheritedFrom, kind, readonly }) =>
        !inheritedFrom || (element.tagName && kind !== 'method' && !readonly),
    );
    if (!element[list]?.length) delete element[list];
    // The chain of superclasses tells the module.
    for (const entry of element[list] ?? []) {
      entry.inheritedFrom &&= { name: entry.inheritedFrom.name };
    }
  }
}

/** Gives `shao-change` the type of the value, unless the event may come from a child. */
function describeEvents(element) {
  const value = element.members.find(({ name }) => name === 'value')?.type.text;
  const own = value && element.tagName && !element.slots?.length;
  // The analyzer takes any variable passed to an event's constructor for the event's name.
  element.events &&= element.events
    .filter(({ description }) => description)
    .map((event) =>
      own && event.name === 'shao-change'
        ? { ...event, type: { text: event.type.text.replaceAll('unknown', value) } }
        : event,
    );
}

const elementsPlugin = (classes) => ({
  name: 'shaolin-elements',
  // Runs after the analyzer has copied inherited members into each class.
  packageLinkPhase({ customElementsManifest: manifest }) {
    const names = elementNames(manifest.modules);
    for (const module of manifest.modules) {
      module.declarations = module.declarations.filter(({ name }) => names.has(name));
      module.exports = module.exports.filter(({ declaration }) => names.has(declaration.name));
      for (const element of module.declarations) {
        describeMembers(element, classes.get(`${module.path}#${element.name}`));
        describeAttributes(element);
        describeEvents(element);
        dropRepeats(element);
        if (!element.tagName) continue;
        module.exports.push({
          kind: 'custom-element-definition',
          name: element.tagName,
          declaration: { name: element.name, module: module.path },
        });
      }
    }
    manifest.modules = manifest.modules.filter(({ declarations }) => declarations.length);
  },
});

/** The custom elements manifest of these files, which are given as paths from `folder`. */
export function createManifest(folder, files) {
  const modules = files.map((file) =>
    ts.createSourceFile(
      file,
      readFileSync(join(folder, file), 'utf8'),
      ts.ScriptTarget.ES2022,
      true,
    ),
  );
  const manifest = create({ modules, plugins: [elementsPlugin(readClasses(folder, files))] });
  const pointAtDist = (key, value) =>
    (key === 'path' || key === 'module') && typeof value === 'string' ? distPath(value) : value;
  return JSON.parse(JSON.stringify(manifest, pointAtDist));
}

/** JSON with a line for each member, attribute or event, which keeps it short and its diffs readable. */
export function printManifest(value, indent = '') {
  const isEntry = value?.name !== undefined && value.kind !== 'class';
  if (Object(value) !== value || isEntry) return JSON.stringify(value);
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const lines = Object.entries(value).map(
    ([key, item]) => `\n${inner}${isList ? '' : `"${key}": `}${printManifest(item, inner)}`,
  );
  return `${isList ? '[' : '{'}${lines.join(',')}\n${indent}${isList ? ']' : '}'}`;
}
