/**
 * Loads the bundled commands together with saved bytecode, which spares each start the parsing of the compiler.
 * The build saves it for its own Node, and any other Node saves its own in the user's cache folder.
 *
 * V8 hardly checks what it is given: it takes damaged bytecode, or that of another Node release, and crashes.
 * So a cache starts with a stamp that says who may use it, and ends with a checksum.
 */
import { isAscii } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { attempt } from '../eval/hosts/file-channel.js';
import { nodeModule } from '../eval/hosts/node-module.js';
import { replaceFile } from '../eval/hosts/node-replace-file.js';
import { cacheFolder, removeOldFiles } from './cache-folder.js';
import type * as Commands from './commands/index.js';

/** A hash of `commands.cjs`, filled in by the build. */
declare const COMMANDS_DIGEST: string;

export const CACHE_FILE = 'commands.cache';
const CHECKSUM_BYTES = 4;
const FNV_PRIME = 16777619;

export function loadCommands(folder: string): typeof Commands {
  const bytecode = readCache(join(folder, CACHE_FILE)) ?? usersBytecode(folder);
  return compileCommands(folder, bytecode).commands;
}

export function compileCommands(
  folder: string,
  cachedData?: Buffer,
): { commands: typeof Commands; script: Script } {
  const filename = join(folder, 'commands.cjs');
  const bytes = readFileSync(filename);
  // Latin-1 is much quicker to decode.
  const source = bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
  const script = new Script(source, { filename, cachedData });
  const module = { exports: {} };
  script.runInThisContext()(module, require, folder);
  return { commands: module.exports as typeof Commands, script };
}

/**
 * Bytecode remembers whether V8 went on to make machine code of it, and then has that made again at its first
 * call, which a short run never earns back. So the run that fills a cache goes without V8's baseline compiler.
 * This gives the way to turn it on again, which must come first: V8 refuses bytecode saved under other flags.
 */
export function pauseBaselineCompiler(): () => void {
  const { cachedDataVersionTag, setFlagsFromString } = nodeModule('node:v8');
  const usual = cachedDataVersionTag();
  setFlagsFromString('--no-sparkplug');
  const wasOn = cachedDataVersionTag() !== usual;
  return () => void (wasOn && setFlagsFromString('--sparkplug'));
}

/** Saves the bytecode of those functions of the script that have run. */
export function saveCache(path: string, script: Script): void {
  const content = Buffer.concat([stamp(), script.createCachedData()]);
  replaceFile(path, Buffer.concat([content, checksum(content)]), 0o644);
}

function readCache(path: string): Buffer | undefined {
  const expected = stamp();
  const file = attempt(() => readFileSync(path));
  if (!file?.subarray(0, expected.length).equals(expected)) return undefined;
  const content = file.subarray(0, -CHECKSUM_BYTES);
  return checksum(content).equals(file.subarray(content.length))
    ? content.subarray(expected.length)
    : undefined;
}

/** FNV-1a, a word at a time, with a rotation. It is done sooner than Node could load `zlib` or `crypto`. */
function checksum(content: Buffer): Buffer {
  const words = new Int32Array(content.buffer, content.byteOffset, content.length >> 2);
  let hash = content.length;
  for (let i = 0; i < words.length; i++)
    hash = Math.imul(((hash << 5) | (hash >>> 27)) ^ words[i], FNV_PRIME);
  for (const byte of content.subarray(words.byteLength)) hash = Math.imul(hash ^ byte, FNV_PRIME);
  return Buffer.from(Int32Array.of(hash).buffer);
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
  const resume = pauseBaselineCompiler();
  const warmed = attempt(() => {
    const { commands, script } = compileCommands(folder);
    commands.warmUp();
    return script;
  });
  resume();
  attempt(() => {
    removeOldFiles(caches);
    if (warmed) saveCache(path, warmed);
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
