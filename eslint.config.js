import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of `src`, in order. Each may import only from those before it. */
const PIPELINE = [
  'support',
  'source',
  'diagnostics',
  'lexer',
  'layout',
  'parser',
  'resolve',
  'typecheck',
  'core',
  'eval',
  'driver',
  'dump',
  'format',
  'repl',
];
/** These may do I/O, and are in order too. `platform` holds what the API and the command share. */
const SHELLS = ['platform', 'api', 'lsp', 'playground', 'cli'];
const LAYERS = [...PIPELINE, ...SHELLS];

/** The folders of `src/typecheck`, in order. The files beside them come first, except for its entry points. */
const TYPECHECK = ['declarations', 'solve', 'classes', 'coverage', 'infer', 'synthesis', 'deriving'];
const TYPECHECK_ENTRY_POINTS = ['check', 'print-interface'];

const NO_NODE = {
  regex: '^(node:|(fs|path|os|process|net|child_process)$)',
  message: 'Only the shells and the Node host do I/O.',
};
const NO_NODE_HOST = { regex: '(hosts|^\\.)/node[-.]', message: NO_NODE.message };

const NODE_GLOBALS = ['process', 'console', 'require', 'Buffer', '__dirname'];
/** One `tsconfig.json` serves all of `src`, so the type checker would let these pass anywhere. */
const BROWSER_GLOBALS = Object.keys(globals.browser).filter((name) => !(name in globals.node));

function notFrom(folders, message) {
  return { regex: `^(\\.\\./)+(${folders.join('|')})/`, message };
}

function restricted(files, patterns) {
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

function backwardsOnly(layer) {
  return notFrom(LAYERS.slice(LAYERS.indexOf(layer) + 1), 'Imports point backwards along the pipeline.');
}

/** Keeps `files` from the `later` folders of `src/typecheck` and from its entry points, which `top` leads to. */
function typecheckLayer(files, top, later) {
  const forbidden = [
    ...later.map((folder) => `${folder}/`),
    ...TYPECHECK_ENTRY_POINTS.map((file) => `${file}\\.js$`),
  ];
  const inOrder = {
    regex: `^${top}(${forbidden.join('|')})`,
    message: `The order within typecheck is: shared files, ${TYPECHECK.join(', ')}, entry points.`,
  };
  // These options replace those for the whole of `src/typecheck`, so they repeat them.
  return restricted(`src/typecheck/${files}`, [inOrder, backwardsOnly('typecheck'), NO_NODE, NO_NODE_HOST]);
}

const NO_COMPILER = notFrom(
  [...LAYERS.filter((layer) => layer !== 'support'), 'emit'],
  'The runtime imports nothing from the compiler.',
);

export default typescript.config(
  { ignores: ['dist', 'bench/build', '**/*.generated.ts'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['src/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // A `default` does not count as handling a case, so a new kind of node is reported in every walk.
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: false, allowDefaultCaseForExhaustiveSwitch: false },
      ],
    },
  },
  PIPELINE.map((layer) => restricted(`src/${layer}/**`, [backwardsOnly(layer), NO_NODE, NO_NODE_HOST])),
  SHELLS.slice(0, -1).map((layer) => restricted(`src/${layer}/**`, [backwardsOnly(layer)])),
  {
    ...typecheckLayer('*.ts', '\\./', TYPECHECK),
    ignores: TYPECHECK_ENTRY_POINTS.map((file) => `src/typecheck/${file}.ts`),
  },
  TYPECHECK.map((folder, i) => typecheckLayer(`${folder}/**`, '(\\.\\./)+', TYPECHECK.slice(i + 1))),
  restricted('src/eval/runtime/**', [NO_COMPILER, NO_NODE, NO_NODE_HOST]),
  restricted('src/eval/hosts/node*.ts', [NO_COMPILER]),
  restricted('src/playground/**', [backwardsOnly('playground'), NO_NODE, NO_NODE_HOST]),
  {
    files: PIPELINE.map((layer) => `src/${layer}/**`),
    ignores: ['src/eval/hosts/node*.ts'],
    rules: { 'no-restricted-globals': ['error', ...NODE_GLOBALS, ...BROWSER_GLOBALS] },
  },
  { files: ['src/playground/**'], rules: { 'no-restricted-globals': ['error', ...NODE_GLOBALS] } },
);
