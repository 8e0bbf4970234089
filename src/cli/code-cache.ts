/**
 * Loads the bundled commands together with saved bytecode, which spares each start the parsing of the compiler.
 * The build saves it for its own Node, and any other Node saves its own in the user's cache folder.
 *
 * V8 hardly checks what it is given: it takes damaged bytecode, or that of another Node release, and crashes.
 * So a cache starts with a stamp that says who may use it, and is in the gzip format for the sake of its checksum.
 */
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { gunzipSync, gzipSync } from 'node:zlib';
import { attempt } from '../eval/hosts/file-channel.js';
import { nodeModule } from '../eval/hosts/node-module.js';
import { replaceFile } from '../eval/hosts/node-replace-file.js';
import { cacheFolder, removeOldFiles } from './cache-folder.js';
import type * as Commands from './commands/index.js';

/** A hash of `commands.cjs`, filled in by the build. */
declare const COMMANDS_DIGEST: string;

export const CACHE_FILE = 'commands.cache';

export function loadCommands(folder: string): typeof Commands {
  const bytecode = readCache(join(folder, CACHE_FILE)) ?? usersBytecode(folder);
  return compileCommands(folder, bytecode).commands;
}

export function compileCommands(
  folder: string,
  cachedData?: Buffer,
): { commands: typeof Commands; script: Script } {
  const filename = join(folder, 'commands.cjs');
  // The bundle is all ASCII, and this encoding is the quickest to read.
  const source = `(function (module, require, __dirname) {${readFileSync(filename, 'latin1')}\n})`;
  const script = new Script(source, { filename, cachedData });
  const module = { exports: {} };
  script.runInThisContext()(module, require, folder);
  return { commands: module.exports as typeof Commands, script };
}

/** Saves the bytecode of those functions of the script that have run. */
export function saveCache(path: string, script: Script): void {
  replaceFile(path, gzipSync(Buffer.concat([stamp(), script.createCachedData()]), { level: 0 }), 0o644);
}

function readCache(path: string): Buffer | undefined {
  const expected = stamp();
  const content = attempt(() => {
    const file = readFileSync(path);
    return gunzipSync(file, { chunkSize: file.length });
  });
  return content?.subarray(0, expected.length).equals(expected)
    ? content.subarray(expected.length)
    : undefined;
}

/** If there is none yet, this makes it for later starts. */
function usersBytecode(folder: string): Buffer | undefined {
  const caches = cacheFolder();
  if (caches === undefined) return undefined;
  // The tag stands for V8's flags and the processor's features.
  const tag = nodeModule('node:v8').cachedDataVersionTag();
  const path = join(caches, `${COMMANDS_DIGEST}-${process.version}-${sizeOfNode()}-${tag}.cache`);
  const bytecode = readCache(path);
  if (bytecode) return bytecode;
  attempt(() => {
    const { commands, script } = compileCommands(folder);
    commands.warmUp();
    removeOldFiles(caches);
    saveCache(path, script);
  });
  return undefined;
}

/** One release is built in many ways, so its version is not enough. */
function stamp(): Buffer {
  const { versions, platform, arch, config } = process;
  return Buffer.from(JSON.stringify([COMMANDS_DIGEST, versions, platform, arch, config, sizeOfNode()]));
}

function sizeOfNode(): number | undefined {
  return attempt(() => statSync(process.execPath).size);
}
