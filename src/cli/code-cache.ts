/**
 * Loads the bundled commands together with the bytecode that the build saved for them, which spares each
 * start the parsing of the compiler. Another version of V8 ignores that bytecode and compiles as usual.
 */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type * as Commands from './commands/index.js';

export const CACHE_FILE = 'commands.cache';

export function loadCommands(folder: string): { commands: typeof Commands; script: Script } {
  const [filename, cache] = [join(folder, 'commands.cjs'), join(folder, CACHE_FILE)];
  const source = `(function (module, require, __dirname) {${readFileSync(filename, 'utf8')}\n})`;
  const script = new Script(source, {
    filename,
    cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
  });
  const module = { exports: {} };
  script.runInThisContext()(module, require, folder);
  return { commands: module.exports as typeof Commands, script };
}
