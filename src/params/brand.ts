import type { Parameterized } from './parameterized.js';

// A registered symbol, so that one copy of the library knows the models of another.
export const MODEL = Symbol.for('shaolin.parameterized');

export const isModel = (value: unknown): value is Parameterized => MODEL in Object(value);
