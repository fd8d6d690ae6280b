// The types of a literal script must say what the parser and the elements do.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import ts from 'typescript';
import { usePages } from '../../support/page.js';
import { compile } from '../../support/typescript.js';
import { pageWith } from '../support/script-page.js';
import { commonScripts, guardedScripts, keywordScripts, oddScripts } from './scripts.js';

const { open } = await usePages({ routes: { '/': pageWith('') } });
const seed = Number(process.env.SEED ?? 1);

/** Runs in the page. For each script that parses: its tags, and every value of each argument, as code. */
async function build(scripts) {
  const { dashboard, parse } = await import('/dist/cdn/shaolin.js');
  const code = (value) => (value instanceof Date ? 'new Date()' : JSON.stringify(value));
  function valuesOf(widget, value) {
    const options = widget.list?.values ?? [];
    return [value, ...(widget.matches('shao-sm') ? [options] : options)].map(code);
  }
  return scripts.flatMap((script) => {
    let root;
    try {
      root = parse(script).tag;
    } catch {
      return [];
    }
    const { components, kwargs } = dashboard(script);
    const tags = Object.entries(components).map(([name, { localName }]) => [name, localName]);
    const args = Object.entries(kwargs).map(([name, v]) => [name, valuesOf(components[name], v)]);
    return [{ script, root, tags, args }];
  });
}

const HEAD = `import { dashboard, shaoscript } from 'shaolin-elements';
import type { ScriptArguments } from '../../dist/dashboard/inferred.js';
declare const tags: HTMLElementTagNameMap;
`;

/** One line, which fails if a value that the dashboard can give does not fit its type. */
function lineFor({ script, args }, index) {
  const text = JSON.stringify(script);
  const assignments = args.flatMap(([name, values]) =>
    values.map((value) => `args${index}[${JSON.stringify(name)}] = ${value};`),
  );
  const declarations = `const board${index} = dashboard(${text}), root${index} = shaoscript(${text});`;
  return `declare const args${index}: ScriptArguments<${text}>; ${declarations} ${assignments.join('')}`;
}

const isAny = (type) => !!(type.flags & ts.TypeFlags.Any);
const partsOf = (type) => (type.types ? type.types.flatMap(partsOf) : [type]);

/** Fails on any disagreement. Gives the scripts of which something has stayed loose. */
async function compare(t, scripts) {
  const { page } = await open(t, '/');
  const built = await page.evaluate(build, scripts);
  const { checker, errors, typeOf } = compile(HEAD + built.map(lineFor).join('\n'));
  assert.deepEqual(errors(), []);
  const propertiesOf = (type) =>
    new Map(type.getProperties().map((one) => [one.name, checker.getTypeOfSymbol(one)]));
  const classes = propertiesOf(typeOf('tags'));

  const loose = built.filter(({ script, root, tags, args }, index) => {
    const argsType = typeOf(`args${index}`);
    const typedArgs = propertiesOf(argsType);
    const names = args.map(([name]) => name);
    for (const [name, type] of typedArgs) {
      assert.ok(isAny(type) || names.includes(name), `${name} is no argument of\n${script}`);
    }
    const components = propertiesOf(checker.getTypeArguments(typeOf(`board${index}`))[1]);
    const tagOf = new Map(tags);
    const elements = [...components].map(([name, type]) => [tagOf.get(name), type]);
    for (const [tag, type] of [...elements, [root, typeOf(`root${index}`)]]) {
      assert.ok(tag, `A component is missing from\n${script}`);
      assert.ok(isAny(type) || partsOf(type).includes(classes.get(tag)), `${tag} in\n${script}`);
    }
    const isTyped = (type) => type && !isAny(type);
    const typedNames = names.filter((name) => tagOf.get(name) !== 'shao-output');
    return (
      !isTyped(typeOf(`root${index}`)) ||
      !typedNames.every((name) => isTyped(typedArgs.get(name)) && isTyped(components.get(name)))
    );
  });
  return { count: built.length, loose: loose.map(({ script }) => script) };
}

test('every keyword has its class, its value and its mode', async (t) => {
  assert.deepEqual(await compare(t, keywordScripts), { count: keywordScripts.length, loose: [] });
});

test('a guarded word is loose, and the types around it are right', async (t) => {
  const { count, loose } = await compare(t, guardedScripts);
  assert.ok(count > guardedScripts.length / 2, `only ${count} scripts parse`);
  assert.ok(loose.includes('/xy_pad$d=A\nfs$d=b'));
  assert.ok(!loose.includes('folder_box$d=A\nfs$d=b'));
});

test('generated scripts are typed in full, and as they run', async (t) => {
  const scripts = fc.sample(commonScripts, { seed, numRuns: 300 });
  assert.deepEqual(await compare(t, scripts), { count: 300, loose: [] });
});

test('scripts with slips in them are typed as they run, or stay loose', async (t) => {
  const { count, loose } = await compare(t, fc.sample(oddScripts, { seed, numRuns: 600 }));
  assert.ok(loose.length > 20 && count - loose.length > 100, `${loose.length} of ${count} loose`);
});
