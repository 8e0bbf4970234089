/** Builds the package: the grammar, then the libraries (with the compiler itself), then the command. */
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, copyFileSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import typescript from 'typescript';
import { buildPlayground } from './build-playground.js';
import { splitModule } from './split-runtime.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

/** What the source declares as filled in by the build. */
const constants = { PACKAGE_VERSION: JSON.stringify(version) };

/** The folders of the packages whose code is in some bundle. */
const bundledPackages = new Set();

/** Less text to load at each start. Names stay, so that `TIMBER_DEBUG` shows a readable trace. */
const COMPACT = { minifyWhitespace: true, legalComments: 'none' };

const libraryInFiles = {
  name: 'library-in-files',
  setup(plugin) {
    plugin.onResolve({ filter: /library\.generated/ }, () => ({
      path: resolve('src/platform/library-files.ts'),
    }));
  },
};

/** commander loads this module, and the network modules with it, for a feature that the command does not use. */
const childProcessOnDemand = {
  name: 'child-process-on-demand',
  setup(plugin) {
    plugin.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      importer.includes('commander') ? { path, namespace: 'on-demand' } : undefined,
    );
    plugin.onLoad({ filter: /./, namespace: 'on-demand' }, ({ path }) => ({
      contents: `exports.spawn = (...args) => require('${path}').spawn(...args);`,
    }));
  },
};

/** Node reads all of a file's code before it runs any, and a plain `timber run` has no use for commander. */
const commanderInItsOwnFile = {
  name: 'commander-in-its-own-file',
  setup(plugin) {
    plugin.onResolve({ filter: /^commander$/ }, () => ({ path: './commander.cjs', external: true }));
  },
};

/** `code-cache.ts` runs the file as it is. To wrap it there would copy all of its text. */
const AS_A_FUNCTION = { banner: { js: '(function (module, require, __dirname) {' }, footer: { js: '})' } };

async function bundle(entry, outfile, options = {}) {
  const result = await build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    metafile: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    logLevel: 'error',
    define: constants,
    ...options,
  });
  const packages = Object.keys(result.metafile.inputs).flatMap(
    (path) => path.match(/.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [],
  );
  for (const folder of packages) bundledPackages.add(folder);
  return { text: result.outputFiles?.[0].text, packages: new Set(packages) };
}

function node(...args) {
  execFileSync(process.execPath, args, { stdio: ['ignore', 'ignore', 'inherit'] });
}

/** Runs one of the scripts that are written against the compiler's source. */
async function runTool(name, ...flags) {
  const tool = `dist/${name}.cjs`;
  await bundle(`scripts/${name}.ts`, tool);
  node(...flags, tool);
  rmSync(tool);
}

function licencesOf(packages) {
  return [...packages]
    .map((folder) => {
      const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
      return `${folder.replace(/.*node_modules\//, '')}\n\n${readFileSync(`${folder}/${file}`, 'utf8').trim()}\n`;
    })
    .join('\n\n');
}

function compileGrammar() {
  node(
    'node_modules/nearley/bin/nearleyc.js',
    'src/parser/grammar.ne',
    '-o',
    'src/parser/grammar.generated.ts',
  );
}

async function splitRuntime() {
  const { text, packages } = await bundle('src/platform/standalone/start.ts', undefined, {
    format: 'esm',
    write: false,
  });
  const notice = `This file holds parts of timber's runtime (MIT licence) and of ${licencesOf(packages)}`;
  writeFileSync('dist/runtime.json', JSON.stringify({ ...splitModule(text), notice }));
}

async function bundleCommand() {
  await bundle('src/cli/commands/index.ts', 'dist/commands.cjs', {
    ...COMPACT,
    ...AS_A_FUNCTION,
    plugins: [libraryInFiles],
  });
  const digest = createHash('sha256').update(readFileSync('dist/commands.cjs')).digest('hex');
  constants.COMMANDS_DIGEST = JSON.stringify(digest.slice(0, 16));
  await bundle('commander', 'dist/commander.cjs', { ...COMPACT, plugins: [childProcessOnDemand] });
  await bundle('src/cli/main.ts', 'dist/timber.cjs', {
    ...COMPACT,
    plugins: [commanderInItsOwnFile],
    banner: { js: '#!/usr/bin/env node' },
  });
  await bundle('src/cli/commands/dump.ts', 'dist/dump.cjs', { ...COMPACT, plugins: [libraryInFiles] });
  await bundle('src/cli/commands/fmt.ts', 'dist/fmt.cjs', { ...COMPACT, plugins: [libraryInFiles] });
  await bundle('src/cli/commands/playground.ts', 'dist/playground.cjs', COMPACT);
  await bundle('src/cli/worker.ts', 'dist/worker.cjs', COMPACT);
  await bundle('src/cli/language-server.ts', 'dist/language-server.cjs', {
    ...COMPACT,
    plugins: [libraryInFiles],
  });
  chmodSync('dist/timber.cjs', 0o755);
}

async function bundleApi() {
  await bundle('src/api/index.ts', 'dist/api.cjs', { ...COMPACT, plugins: [libraryInFiles] });
  await bundle('src/api/worker.ts', 'dist/api-worker.cjs');
  for (const [source, declarations] of [
    ['index', 'api'],
    ['types', 'api-types'],
  ]) {
    const { outputText } = typescript.transpileDeclaration(readFileSync(`src/api/${source}.ts`, 'utf8'), {});
    writeFileSync(`dist/${declarations}.d.cts`, outputText.replaceAll('./types.js', './api-types.cjs'));
  }
}

try {
  rmSync('dist', { recursive: true, force: true });
  compileGrammar();
  await runTool('compile-library', '--stack-size=4000');
  await splitRuntime();
  await bundleCommand();
  await Promise.all([bundleApi(), buildPlayground(bundle)]);
  await runTool('save-code-cache');
  for (const name of ['Calculator.t', 'Bank.t']) cpSync(`examples/${name}`, `dist/samples/${name}`);
  copyFileSync('docs/diagnostics.md', 'dist/diagnostics.md');
  writeFileSync('dist/LICENSES.txt', licencesOf(bundledPackages));
  copyFileSync('dist/LICENSES.txt', 'dist/playground/LICENSES.txt');
} catch (error) {
  // A failed tool has already said why.
  if (!('status' in error || 'errors' in error)) throw error;
  process.exitCode = 1;
}
