// The analyzer reads one file at a time and knows no types. The type checker can say what the
// inherited `value: T` of a slider is, and that an override of an internal method is internal too.
import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../lib/project.js';

const { Private, Protected } = ts.ModifierFlags;
const { InTypeAlias, NoTruncation, UseSingleQuotesForStringLiteralType } = ts.TypeFormatFlags;

const kebabCase = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

const isHidden = (declaration) =>
  ts.getCombinedModifierFlags(declaration) & (Private | Protected) ||
  ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === 'internal') ||
  // Lit's life cycle is nothing that users call.
  /node_modules\/(@lit|lit-element)\//.test(declaration.getSourceFile().fileName);

const isNative = (declaration) =>
  /\/lib\.[\w.]+\.d\.ts$/.test(declaration.getSourceFile().fileName);

const descriptionOf = ({ jsDoc }) => ts.getTextOfJSDocComment(jsDoc?.at(-1)?.comment);

const propCall = (declaration) =>
  (ts.canHaveDecorators(declaration) ? (ts.getDecorators(declaration) ?? []) : [])
    .map(({ expression }) => expression)
    .find((call) => ts.isCallExpression(call) && call.expression.getText() === 'prop');

/** A default as its user would write it: no constant's name, and no `Object.freeze`. */
function defaultText(checker, node) {
  if (ts.isCallExpression(node) && node.expression.getText() === 'Object.freeze') {
    return defaultText(checker, node.arguments[0]);
  }
  if (!ts.isIdentifier(node)) return node.getText();
  const type = checker.getTypeAtLocation(node);
  if (type.isLiteral()) return typeText(checker, type);
  const initializer = checker.getSymbolAtLocation(node)?.valueDeclaration?.initializer;
  return initializer ? defaultText(checker, initializer) : node.getText();
}

/** The attribute and default that `@prop(reader, default, options)` gives a field. */
function readProp(checker, name, { arguments: [, fallback, options] }) {
  const off = options?.properties?.some(
    (option) => option.name?.getText() === 'attribute' && option.initializer?.getText() === 'false',
  );
  const text = fallback && defaultText(checker, fallback);
  return {
    attribute: off ? undefined : kebabCase(name),
    default: text === 'undefined' ? undefined : text,
  };
}

// Unions and tuples are spelled out, so that editors can offer their values. Objects keep their name.
function typeText(checker, type) {
  const spelledOut = type.isUnion() || checker.isTupleType(type) ? InTypeAlias : 0;
  const flags = NoTruncation | UseSingleQuotesForStringLiteralType | spelledOut;
  return checker.typeToString(type, undefined, flags);
}

function lineage(checker, type) {
  const declared = type.target ?? type;
  const bases = declared.isClassOrInterface() ? checker.getBaseTypes(declared) : [];
  return [declared, ...bases.flatMap((base) => lineage(checker, base))];
}

function publicMembers(checker, type) {
  const ancestors = lineage(checker, type);
  const members = new Map();
  for (const symbol of type.getProperties()) {
    const { name } = symbol;
    const declarations = ancestors.flatMap((owner) => owner.getProperty(name)?.declarations ?? []);
    if (name.startsWith('#') || /^form\w+Callback$/.test(name)) continue;
    if (!declarations.length || declarations.some(isHidden)) continue;
    // What every HTML element has needs no listing, even where it is overridden.
    if (declarations.some(isNative)) continue;
    const call = declarations.map(propCall).find(Boolean);
    const isField = !(symbol.flags & ts.SymbolFlags.Method);
    // The analyzer calls an override inherited, and gives it the words of what it overrides.
    const owner = declarations[0].parent.name?.text;
    members.set(name, {
      inheritedFrom: owner === type.symbol.name ? undefined : { name: owner },
      description: declarations.map(descriptionOf).find(Boolean),
      ...(isField && { type: { text: typeText(checker, checker.getTypeOfSymbol(symbol)) } }),
      ...(call && readProp(checker, name, call)),
    });
  }
  return members;
}

/** The type of a class. A generic one is taken as its tag has it, with its defaults filled in. */
function typeOfClass(checker, node) {
  const declared = checker.getTypeAtLocation(node);
  if (!node.typeParameters) return declared;
  const tagMap = checker.resolveName(
    'HTMLElementTagNameMap',
    undefined,
    ts.SymbolFlags.Type,
    false,
  );
  const tagTypes = checker.getDeclaredTypeOfSymbol(tagMap).getProperties();
  const types = tagTypes.map((tag) => checker.getTypeOfSymbol(tag));
  return types.find(({ symbol }) => symbol === declared.symbol) ?? declared;
}

/** For each `file#Class`, what the manifest should say of each of its public members. */
export function readClasses(folder, files) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const program = ts.createProgram(
    files.map((file) => join(folder, file)),
    options,
  );
  const checker = program.getTypeChecker();
  return new Map(
    files.flatMap((file) =>
      program
        .getSourceFile(join(folder, file))
        .statements.filter(ts.isClassDeclaration)
        .map((node) => [
          `${file}#${node.name?.text}`,
          publicMembers(checker, typeOfClass(checker, node)),
        ]),
    ),
  );
}
