/** Writes a whole file so that a failure, or a reader at the wrong moment, finds the old one intact. */
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  ftruncateSync,
  lstatSync,
  openSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { attempt } from './file-channel.js';
import { codeOf } from './node-errors.js';
import { writeAll } from './node-output.js';

/** The errors of a file that may be written but not replaced: its folder is closed to us, or it is a mount point. */
const NOT_REPLACEABLE = ['EACCES', 'EPERM', 'EROFS', 'EBUSY'];

/**
 * Writes beside the file, and renames. A file that exists keeps its mode, and a new one gets `mode` less the
 * umask. A symbolic link is followed and stays; other hard links keep the old content. What cannot be replaced,
 * such as a device or a pipe, is written in place. It throws the system's error.
 */
export function replaceFile(path: string, bytes: Uint8Array, mode = 0o666): void {
  const old = statSync(path, { throwIfNoEntry: false });
  const target = followLinks(path);
  const descriptor = descriptorNamedBy(target);
  if (descriptor !== undefined) return writeAll(descriptor, bytes);
  if (path.endsWith('/') || (old && !old.isFile())) return writeFileSync(path, bytes);
  // A rename asks only the folder's permission.
  if (old) accessSync(target, constants.W_OK);
  try {
    writeAndRename(target, bytes, mode, old);
  } catch (error) {
    if (!old || !NOT_REPLACEABLE.includes(codeOf(error))) throw error;
    overwriteOrRestore(target, bytes);
  }
}

/** Like `replaceFile`, for a file that exists. No rename can keep hard links, so a file with any is written in place. */
export function replaceKeepingLinks(path: string, bytes: Uint8Array): void {
  if (statSync(path).nlink > 1) overwriteOrRestore(path, bytes);
  else replaceFile(path, bytes);
}

/** The file is shortened only at the end, so that a full disk still has room for its old content. */
function overwriteOrRestore(target: string, bytes: Uint8Array): void {
  const old = attempt(() => readFileSync(target));
  try {
    overwrite(target, bytes);
  } catch (error) {
    if (old) attempt(() => overwrite(target, old));
    throw error;
  }
}

function overwrite(target: string, bytes: Uint8Array): void {
  const descriptor = openSync(target, constants.O_WRONLY);
  try {
    writeAll(descriptor, bytes);
    ftruncateSync(descriptor, bytes.length);
  } finally {
    closeSync(descriptor);
  }
}

/** Where a write to `path` would land, even if no file is there yet. */
export function followLinks(path: string): string {
  // This throws if the links go round in a circle.
  statSync(path, { throwIfNoEntry: false });
  const folder = realpathSync.native(dirname(path));
  const place = join(folder, basename(path));
  const isLink = lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink || descriptorNamedBy(place) !== undefined) return place;
  const next = readlinkSync(place);
  // `join` would cancel a `..` against a name that may itself be a link.
  return followLinks(isAbsolute(next) ? next : `${folder}/${next}`);
}

/** `/dev/stdout` and its kin lead to an open descriptor, whose file the shell may be appending to. */
function descriptorNamedBy(place: string): number | undefined {
  const isDescriptor = ['/dev/fd', `/proc/${process.pid}/fd`].includes(dirname(place));
  return isDescriptor && /^\d+$/.test(basename(place)) ? Number(basename(place)) : undefined;
}

function writeAndRename(target: string, bytes: Uint8Array, mode: number, old: Stats | undefined): void {
  const temporary = join(dirname(target), `.timber-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = openSync(temporary, 'wx', old ? 0o600 : mode);
  try {
    try {
      writeAll(descriptor, bytes);
      if (old) copyPermissions(old, descriptor);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** Only the superuser may give a file away, and some file systems have no modes. */
function copyPermissions({ uid, gid, mode }: Stats, descriptor: number): void {
  attempt(() => fchownSync(descriptor, -1, gid));
  attempt(() => fchownSync(descriptor, uid, -1));
  attempt(() => fchmodSync(descriptor, mode & 0o777));
}
