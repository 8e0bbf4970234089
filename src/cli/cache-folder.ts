/** The user's folder for what `timber` can make again. */
import { accessSync, constants, mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { attempt } from '../eval/hosts/file-channel.js';

const KEPT_FOR_MS = 30 * 24 * 60 * 60 * 1000;
const WRITABLE_BY_OTHERS = 0o022;

/** Makes the folder if need be. It will hold code, so there is none unless this user alone can write to it. */
export function cacheFolder(): string | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const base = [XDG_CACHE_HOME, LOCALAPPDATA, HOME && join(HOME, '.cache')].find(
    (path) => path && isAbsolute(path),
  );
  if (base === undefined) return undefined;
  const folder = join(base, 'timber');
  return attempt(() => {
    // Under `sudo`, HOME may be another user's, who could not use or remove what we made there.
    if (HOME && base.startsWith(HOME) && !isOurs(HOME)) return undefined;
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.W_OK);
    return isOurs(folder) && !isShared(folder) ? folder : undefined;
  });
}

/** Each upgrade of Node or of `timber` leaves a file behind. One that is still needed is made again. */
export function removeOldFiles(folder: string): void {
  for (const name of readdirSync(folder).filter((name) => /\.(cache|tmp)$/.test(name))) {
    const path = join(folder, name);
    attempt(() => Date.now() - statSync(path).mtimeMs > KEPT_FOR_MS && rmSync(path));
  }
}

function isOurs(path: string): boolean {
  return process.geteuid === undefined || statSync(path).uid === process.geteuid();
}

function isShared(path: string): boolean {
  return process.platform !== 'win32' && (statSync(path).mode & WRITABLE_BY_OTHERS) !== 0;
}
