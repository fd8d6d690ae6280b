import { isPlainObject } from '../core/equal.js';
import { refuse } from '../core/errors.js';
import { MODEL } from './brand.js';
import type { With } from './inference.js';
import { asString } from './kinds.js';
import type { Declaration } from './declaration.js';
import { Parameter } from './parameter.js';
import { defineParameter, naming, type Definition } from './settings.js';
import { batchSignals, untracked } from '../core/signals.js';
import { noSuchParameter, watch, type ParameterChange } from './watch.js';

type Definitions = ReadonlyMap<string, Definition>;

const DEFINITIONS = Symbol('definitions');

const definitionsOf = (type: object): Definitions =>
  (type as { [DEFINITIONS]?: Definitions })[DEFINITIONS] ?? new Map();

const asValues = (input: unknown): Record<string, unknown> =>
  isPlainObject(input) ? input : refuse(input, 'an object of parameter names and values');

function checkName(name: string, prototype: object): void {
  if (!/^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(name)) refuse(name, 'a name that a parameter can have');
  if (name === 'param' || (name !== 'name' && name in prototype)) {
    throw new Error('the class has another member of this name');
  }
}

/** Binds the methods of a model's subclasses to it, so that `output.view = model.view` works. */
function bindMethods(model: Parameterized): void {
  const seen = new Set(['constructor']);
  let prototype: object = Object.getPrototypeOf(model);
  while (prototype !== Parameterized.prototype) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (typeof value === 'function' && !seen.has(name)) {
        const bound = { value: value.bind(model), writable: true, configurable: true };
        Object.defineProperty(model, name, bound);
      }
      seen.add(name);
    }
    prototype = Object.getPrototypeOf(prototype);
  }
}

/** A model whose parameters check what they are given, and can be watched and edited. */
export class Parameterized {
  /** A subclass with these parameters. One that overrides another inherits the settings it leaves out. */
  static with<
    Base extends abstract new (...args: never[]) => Parameterized,
    D extends Record<string, Declaration>,
  >(this: Base, declarations: D): With<Base, D> {
    const definitions = new Map(definitionsOf(this));
    for (const [name, declaration] of Object.entries(asValues(declarations))) {
      naming(name, () => {
        checkName(name, this.prototype);
        definitions.set(name, defineParameter(declaration, definitions.get(name)));
      });
    }
    return Object.defineProperties(class extends (this as unknown as typeof Parameterized) {}, {
      name: { value: this.name },
      [DEFINITIONS]: { value: definitions },
    }) as never;
  }

  /** Its parameters by name, each with its settings. */
  declare readonly param: Readonly<Record<string, Parameter>>;

  #name: string;

  /** Takes starting values, constants among them, and a `name`. */
  constructor(values: { name?: string } = {}) {
    const definitions = definitionsOf(new.target);
    const given = asValues(values);
    for (const name of Object.keys(given)) {
      if (name === 'name' || definitions.has(name)) continue;
      throw noSuchParameter(this, name, [...definitions.keys()]);
    }
    this.#name = new.target.name;
    if (given.name !== undefined && !definitions.has('name')) this.name = given.name as string;

    const parameters: Record<string, Parameter> = Object.create(null);
    Object.defineProperty(this, 'param', { value: parameters });
    for (const [name, definition] of definitions) {
      naming(`${new.target.name}.${name}`, () => checkName(name, new.target.prototype));
      const parameter = new Parameter(this, name, definition, given[name]);
      parameters[name] = parameter;
      // Not configurable, so that a class field of the same name is an error and does not hide it.
      Object.defineProperty(this, name, {
        enumerable: true,
        get: () => parameter.value,
        set: (input: unknown) => {
          parameter.value = input;
        },
      });
    }
    Object.freeze(parameters);
    bindMethods(this);
  }

  /** What selectors and editors call it. Default: the name of its class. */
  get name(): string {
    return this.#name;
  }

  set name(name: string) {
    this.#name = naming(`${this.constructor.name}.name`, () => asString(name));
  }

  /** Assigns several parameters as one change. If any value is refused, none is taken. */
  set(values: Record<string, never>): void {
    const checked = Object.entries(asValues(values)).map(([name, input]) => {
      const parameter = this.param[name];
      if (!parameter) throw noSuchParameter(this, name, Object.keys(this.param));
      return [parameter, parameter.check(input)] as const;
    });
    batchSignals(() => checked.forEach(([parameter, value]) => parameter.store(value)));
  }

  /**
   * Calls `watcher` when the value at any of the paths changes: `radius`, `style.color`, or
   * `style.*` for all of a sub-object's. Returns a function that stops it.
   */
  watch(
    paths: string | readonly string[],
    watcher: (changes: ParameterChange[]) => void,
  ): () => void {
    return watch(this, paths, watcher);
  }

  /** @internal */
  get [MODEL](): true {
    return true;
  }

  /** @internal Node would print `[Getter/Setter]` for each value. */
  [Symbol.for('nodejs.util.inspect.custom')](
    depth: number | null,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): string {
    // The depth is capped, since models may hold each other and Node cannot see such a cycle here.
    const left = Math.min(depth ?? Infinity, 4);
    if (left < 0) return `[${this.name}]`;
    return untracked(() => `${this.name} ${inspect({ ...this }, { ...options, depth: left })}`);
  }
}
