/** The thread of `timber lsp`. It is bundled apart, so that no other command loads the protocol's code. */
import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { workerData } from 'node:worker_threads';
import { createConnection } from 'vscode-languageserver/node.js';
import { attempt } from '../eval/hosts/file-channel.js';
import { serve } from '../lsp/server.js';
import type { VersionedDisk } from '../lsp/watched-disk.js';
import { UsageError } from '../platform/exit-status.js';
import { DISK, sourcePaths } from '../platform/files.js';
import type { LspRequest } from './request.js';

/** Filled in by the build. */
declare const PACKAGE_VERSION: string;

/** To an editor, what cannot be read is simply not there. */
function ifReadable<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

const disk: VersionedDisk = {
  identify: DISK.identify,
  read: (path) => ifReadable(() => DISK.read(path)),
  pathsIn: (folder) => ifReadable(() => sourcePaths(folder)) ?? [],
  versionOf(path) {
    const status = attempt(() => statSync(path, { throwIfNoEntry: false }));
    return status && `${status.ino} ${status.size} ${status.ctimeMs}`;
  },
};

serve((options) => createConnection(process.stdin, process.stdout, options), {
  disk,
  includes: (workerData as LspRequest).includes.map((folder) => resolve(folder)),
  libraryFolder: join(__dirname, '..', 'lib'),
  version: PACKAGE_VERSION,
});
