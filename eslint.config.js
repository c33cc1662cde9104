import { existsSync, readFileSync } from 'node:fs';
import js from '@eslint/js';
import globals from 'globals';

const SERVED = 'src/main/resources/META-INF/resources';
const TYPE_CHECK = '// @ts-check';

/** Older than the checks. Every other script is checked, and so is one of these once it starts with TYPE_CHECK. */
const UNCHECKED = [
  'authoring.js',
  'charts.js',
  'code.js',
  'draft.js',
  'editor.js',
  'explorer.js',
  'gradebook.js',
  'guide.js',
  'lti.js',
  'paper.js',
  'plots.js',
  'site.js',
  'surface.js',
];

function isTypeChecked(path) {
  const file = new URL(path, import.meta.url);
  return existsSync(file) && readFileSync(file, 'utf8').startsWith(TYPE_CHECK);
}

const typeChecked = {
  create: (context) => ({
    Program() {
      if (!context.sourceCode.text.startsWith(TYPE_CHECK)) {
        context.report({ loc: { line: 1, column: 0 }, message: `Start with "${TYPE_CHECK}", so that tsc checks this script.` });
      }
    },
  }),
};

export default [
  { ignores: ['target/', ...UNCHECKED.map((name) => `${SERVED}/assets/${name}`).filter((path) => !isTypeChecked(path))] },
  js.configs.recommended,
  { files: ['eslint.config.js'], languageOptions: { globals: globals.node } },
  {
    files: [`${SERVED}/**/*.js`],
    languageOptions: { ecmaVersion: 2022, globals: globals.browser },
    plugins: { thermograder: { rules: { 'type-checked': typeChecked } } },
    rules: {
      'thermograder/type-checked': 'error',
      curly: 'error',
      eqeqeq: 'error',
      'no-var': 'error',
      'prefer-const': 'error',
      // A module's constants do not exist until their line has run, and onContent calls back at once.
      'no-use-before-define': ['error', { functions: false }],
    },
  },
];
