/** Builds the package: the grammar, then the libraries (with the compiler itself), then the command. */
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

function bundle(entry, outfile, options = {}) {
  buildSync({
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    logLevel: 'error',
    define: { PACKAGE_VERSION: JSON.stringify(version) },
    ...options,
  });
}

function node(...args) {
  execFileSync(process.execPath, args, { stdio: 'inherit' });
}

function compileGrammar() {
  node(
    'node_modules/nearley/bin/nearleyc.js',
    'src/parser/grammar.ne',
    '-o',
    'src/parser/grammar.generated.ts',
  );
}

function compileLibrary() {
  const tool = 'dist/compile-library.cjs';
  bundle('scripts/compile-library.ts', tool);
  node('--stack-size=4000', tool);
  rmSync(tool);
}

function bundleCommand() {
  bundle('src/cli/main.ts', 'dist/timber.cjs', { banner: { js: '#!/usr/bin/env node' } });
  bundle('src/cli/worker.ts', 'dist/worker.cjs');
  chmodSync('dist/timber.cjs', 0o755);
}

try {
  rmSync('dist', { recursive: true, force: true });
  compileGrammar();
  compileLibrary();
  bundleCommand();
} catch (error) {
  // A failed tool has already said why.
  if (!('status' in error || 'errors' in error)) throw error;
  process.exitCode = 1;
}
