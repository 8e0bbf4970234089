/** `timber playground`. It is bundled apart, so that no other command loads a web server. */
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { codeOf, reasonFor } from '../../eval/hosts/node-errors.js';
import { replaceFile } from '../../eval/hosts/node-replace-file.js';
import { ExitStatus, UsageError } from '../../platform/exit-status.js';
import { reportError, writeError, writeOutput } from '../../platform/terminal.js';
import type { PlaygroundRequest } from '../request.js';
import { LOOPBACK, readSite, serveSite, type Site } from '../site-server.js';

/** A browser keeps saved work by address, so the port should be the same each time. */
const USUAL_PORT = 8462;
const ANY_PORT = 0;

const PAGE = 'index.html';
/** Every version of the page has this, which tells it from someone's own `index.html`. */
const PAGE_MARK = '<title>Timber playground</title>';

export async function playground({ port, output }: PlaygroundRequest): Promise<number> {
  try {
    const site = readSite(join(__dirname, 'playground'));
    if (output === undefined) await serve(site, port);
    else writeSite(site, output);
    return ExitStatus.success;
  } catch (error) {
    return reportError(error);
  }
}

async function serve(site: Site, port: number | undefined): Promise<void> {
  const server = await listen(site, port);
  writeOutput(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}/\n`);
  writeError('The playground is at that address until you press Ctrl-C.\n');
  await once(server, 'close');
}

async function listen(site: Site, chosen: number | undefined): Promise<Server> {
  const port = chosen ?? USUAL_PORT;
  try {
    return await serveSite(site, port);
  } catch (error) {
    const isTaken = codeOf(error) === 'EADDRINUSE';
    if (isTaken && chosen === undefined) {
      writeError(
        `Port ${port} is in use, so this is another. Work that was saved there will not show here.\n`,
      );
      return listen(site, ANY_PORT);
    }
    const reason = isTaken ? 'it is in use' : reasonFor(error);
    throw new UsageError(`cannot serve on port ${port}: ${reason}. Choose another with --port`);
  }
}

function writeSite(site: Site, folder: string): void {
  if (folder === '' || folder === '-') throw new UsageError('-o needs the name of a folder');
  try {
    protectOtherFiles(site, folder);
    mkdirSync(folder, { recursive: true });
    for (const [name, contents] of site) replaceFile(join(folder, name), contents, 0o666);
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(`cannot write to ${folder}: ${reasonFor(error)}`);
  }
}

/** Only an earlier copy of the playground is written over. */
function protectOtherFiles(site: Site, folder: string): void {
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new UsageError(`cannot write to ${folder}: it is a file, not a folder`);
  const page = join(folder, PAGE);
  if (existsSync(page) && readFileSync(page, 'utf8').includes(PAGE_MARK)) return;
  const clash = [...site.keys()].map((name) => join(folder, name)).find((path) => existsSync(path));
  if (clash)
    throw new UsageError(`will not write over ${clash}: it is not the playground's. Choose another folder`);
}
