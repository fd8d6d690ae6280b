// The part of the survey that asks TypeScript what the built declarations give a user.
import { join } from 'node:path';
import ts from 'typescript';
import { moduleEntries, publicTags } from './survey-package.js';

const { Alias, Class, Interface, Type, TypeAlias, Value } = ts.SymbolFlags;
const { Private, Protected } = ts.ModifierFlags;

const options = {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  strict: true,
  types: [],
};

function readDeclarations(folder) {
  const user = join(folder, 'user.ts');
  const entries = moduleEntries(folder).map(({ specifier }) => ({
    specifier,
    file: ts.resolveModuleName(specifier, user, options, ts.sys).resolvedModule?.resolvedFileName,
  }));
  const typed = entries.filter(({ file }) => file?.endsWith('.d.ts'));
  const program = ts.createProgram(
    typed.map(({ file }) => file),
    options,
  );
  const checker = program.getTypeChecker();
  const modules = typed.map(({ specifier, file }) => {
    const symbol = checker.getSymbolAtLocation(program.getSourceFile(file));
    return { specifier, exports: symbol ? checker.getExportsOfModule(symbol) : [] };
  });
  return { checker, modules };
}

const isInDependency = (node) => node.getSourceFile().fileName.includes('/node_modules/');

/** Whether the member comes from the DOM, the language or Lit, even if it is overridden here. */
function isBorrowed(checker, type, name) {
  const declared = type.target ?? type;
  if (declared.getProperty(name)?.declarations?.every(isInDependency)) return true;
  const bases = declared.isClassOrInterface() ? checker.getBaseTypes(declared) : [];
  return bases.some((base) => isBorrowed(checker, base, name));
}

/** The names of a type's own public members, or with `Protected` of those for subclasses. */
function membersOf(checker, type, access = 0) {
  const accessOf = ({ declarations: [first] = [] }) =>
    first ? ts.getCombinedModifierFlags(first) & (Private | Protected) : 0;
  return checker
    .getPropertiesOfType(type)
    .filter((member) => accessOf(member) === access)
    .map(({ name }) => name)
    .filter((name) => /^[a-z$]/i.test(name) && name !== 'prototype')
    .filter((name) => !/^form\w+Callback$/.test(name) && !isBorrowed(checker, type, name));
}

/** `membersByTag` has the members of the element that `document.createElement(tag)` is typed as. */
export function surveyDeclarations(folder) {
  const { checker, modules } = readDeclarations(folder);
  const target = (symbol) => (symbol.flags & Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const tagMap = checker.getDeclaredTypeOfSymbol(
    checker.resolveName('HTMLElementTagNameMap', undefined, Type, false),
  );
  const tagTypes = publicTags(folder).flatMap(({ tagName }) => {
    const entry = tagMap.getProperty(tagName);
    return entry ? [[tagName, checker.getTypeOfSymbol(entry)]] : [];
  });
  const membersByTag = Object.fromEntries(
    tagTypes.map(([tag, type]) => [tag, membersOf(checker, type)]),
  );

  function describeExport(specifier, exported) {
    const symbol = target(exported);
    const subject = `${specifier} ${exported.name}`;
    if (!(symbol.flags & (Class | Interface | TypeAlias))) {
      return [[`${subject} members`, membersOf(checker, checker.getTypeOfSymbol(symbol))]];
    }
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    // The members of a tag's class are listed under the tag.
    if (tagTypes.some(([, tagType]) => tagType === type)) return [];
    return [
      [`${subject} members`, membersOf(checker, type)],
      [`${subject} protected members`, membersOf(checker, type, Protected)],
    ];
  }

  const subjects = modules.flatMap(({ specifier, exports }) => {
    const namesOf = (kind) => exports.filter((one) => target(one).flags & kind).map((s) => s.name);
    return [
      [`${specifier} declared values`, namesOf(Value)],
      [`${specifier} declared types`, namesOf(Type)],
      ...exports.flatMap((exported) => describeExport(specifier, exported)),
    ];
  });
  const typed = modules.map(({ specifier }) => specifier);
  return { subjects: [['package imports with types', typed], ...subjects], membersByTag };
}
