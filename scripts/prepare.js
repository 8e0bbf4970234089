/**
 * Builds the package when npm installs it from source.
 *
 * For a git URL, npm installs the build's tools in a temporary clone and then packs that. Under `-g` the first
 * step is global too, by mistake: it fetches no tools, and links the clone where the package is about to go.
 */
import { execFileSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const {
  npm_config_global_prefix: prefix = '',
  npm_execpath: npm,
  _PACOTE_NO_PREPARE_: isFirstStep,
} = process.env;

function removeLinkToClone() {
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/timber');
  if (!existsSync(place) || !lstatSync(place).isSymbolicLink() || realpathSync(place) !== realpathSync('.'))
    return;
  unlinkSync(place);
  mkdirSync(place);
}

function fetchTools() {
  const flags = [
    '--global=false',
    '--prefix=.',
    '--include=dev',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
  ];
  execFileSync(process.execPath, [npm, 'ci', ...flags], { stdio: 'inherit' });
}

if (!isFirstStep) {
  if (basename(process.cwd()).startsWith('git-clone')) removeLinkToClone();
  if (!existsSync('node_modules/esbuild')) fetchTools();
  await import('./build.js');
}
