import { same } from '../core/equal.js';
import { refuse } from '../core/errors.js';
import { effect, untracked } from '../core/signals.js';
import { isModel, type Model, type ModelParameter } from './brand.js';
import { listOf } from './kinds.js';

/** A change of the value at a watched path. */
export interface ParameterChange {
  /** The path, as in `style.color`. */
  name: string;
  value: unknown;
  old: unknown;
}

export function noSuchParameter(model: object, name: string, known: string[]): Error {
  const has = known.length ? `It has ${known.join(', ')}.` : 'It has none.';
  return new Error(`${model.constructor.name} has no parameter "${name}". ${has}`);
}

/**
 * Throws if a step of the path is a parameter of none of the models that it could reach now. Past a
 * sub-object that is null, any path is allowed, since any model may be put there later.
 */
function checkPath(model: Model, path: string): void {
  const names = path.split('.');
  let models = [model];
  for (const [depth, name] of names.entries()) {
    const last = depth === names.length - 1;
    if (!models.length || (name === '*' && last)) return;
    const found = models.flatMap(({ param }): ModelParameter[] =>
      param[name] ? [param[name]] : [],
    );
    if (!found.length) throw noSuchParameter(models[0]!, name, Object.keys(models[0]!.param));
    if (last) return;
    if (!found.some(({ kind }) => kind === 'object' || kind === 'selector')) {
      throw new Error(`Cannot watch "${path}": ${name} is not a sub-object.`);
    }
    models = found
      .flatMap((parameter) => [parameter.value, ...listOf({ options: parameter.options }).values])
      .filter(isModel);
  }
}

/** The value at each path, with `*` spelt out. */
function readPaths(model: Model, paths: readonly string[]): Map<string, unknown> {
  const values = new Map<string, unknown>();
  for (const path of paths) {
    const names = path.split('.');
    const last = names.pop()!;
    const holder = names.reduce<unknown>(
      (parent, name) => (isModel(parent) ? parent.param[name]?.value : undefined),
      model,
    );
    if (!isModel(holder)) continue;
    for (const name of last === '*' ? Object.keys(holder.param) : [last]) {
      values.set([...names, name].join('.'), holder.param[name]?.value);
    }
  }
  return values;
}

export function watch(
  model: Model,
  given: string | readonly string[],
  watcher: (changes: ParameterChange[]) => void,
): () => void {
  const paths = [given].flat();
  if (typeof watcher !== 'function') refuse(watcher, 'a function to call');
  for (const path of paths) {
    if (typeof path !== 'string') refuse(path, 'the name of a parameter');
    untracked(() => checkPath(model, path));
  }

  let known: Map<string, unknown> | undefined;
  // Each run reads the paths again, so the effect tracks a new sub-object and forgets the old one.
  return effect(() => {
    const before = known;
    const now = readPaths(model, paths);
    known = now;
    if (!before) return;
    const changes = [...new Set([...now.keys(), ...before.keys()])]
      .map((name) => ({ name, value: now.get(name), old: before.get(name) }))
      .filter(({ value, old }) => !same(value, old));
    if (changes.length) untracked(() => watcher.call(model, changes));
  });
}
