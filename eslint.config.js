import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';
import { importDirection } from './scripts/lint/import-direction.js';

const domGlobals = Object.keys(globals.browser).filter(
  (name) => !(name in globals['shared-node-browser']) || /^(navigator|\w+Storage)$/.test(name),
);

const builtInClasses = Object.keys({ ...globals.builtin, ...globals.browser }).filter(
  (name) => /^[A-Z]/.test(name) && name !== 'Object',
);

export default ts.config(
  { ignores: ['**/dist/', '**/node_modules/', 'python/src/shaolin_elements/static/'] },
  js.configs.recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
      'no-unused-vars': ['error', { ignoreRestSiblings: true }],
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [ts.configs.recommended],
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      // An interface beside a class narrows the types of methods that it inherits, with no code.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
    },
  },

  {
    files: ['src/**/*.ts'],
    extends: [lit.configs['flat/recommended'], wc.configs['flat/recommended']],
    languageOptions: { globals: globals.browser },
    plugins: { local: { rules: { 'import-direction': importDirection } } },
    rules: {
      'local/import-direction': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: `BinaryExpression[operator="instanceof"][right.name=/^(${builtInClasses.join('|')})$/]`,
          message:
            'An iframe or a pop-up has classes of its own. Use isInstance from core/instance.ts.',
        },
      ],
    },
  },
  {
    files: ['src/{core,shaoscript}/**/*.ts'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...domGlobals.map((name) => ({ name, message: 'This code must run without a DOM.' })),
      ],
    },
  },

  {
    files: ['*.js', '**/*.config.js', '{scripts,bench}/**', 'test/{fuzz,node,pages,support}/**'],
    languageOptions: { globals: globals.node },
  },
  {
    // Code that drives a browser also holds functions that run inside the page.
    files: [
      '{demo,bench}/**',
      'test/{elements,fuzz,pages,support}/**',
      'scripts/screenshot.js',
      'scripts/site/assets/**',
    ],
    languageOptions: { globals: globals.browser },
  },
  { files: ['test/{elements,support}/**'], languageOptions: { globals: globals.mocha } },
);
