/**
 * `timber check --watch`. It watches folders and not files, because many editors save by writing a new file
 * and renaming it over the old one. An event is only a reason to look: the check is repeated if a text
 * that it read, or looked for in vain, has changed.
 */
import { existsSync, watch } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { count, listing } from '../../diagnostics/english.js';
import type { FileHost } from '../../driver/file-host.js';
import type { Report } from '../../driver/report.js';
import { attempt } from '../../eval/hosts/file-channel.js';
import { UsageError } from '../../platform/exit-status.js';
import { DISK, sourcePaths } from '../../platform/files.js';
import type { CheckRequest } from '../request.js';
import { clearScreen, complain, writeError } from '../../platform/terminal.js';
import { checkPaths } from './check.js';

/** One save is several events. */
const QUIET_MS = 50;
/** For a folder that the system cannot watch. */
const POLL_MS = 500;

/** Reads the disk, and remembers what it saw. */
class Observer implements FileHost {
  readonly identify = DISK.identify;
  private readonly texts = new Map<string, string | undefined>();
  private readonly searched = new Set<string>();
  private readonly listed: string;

  constructor(private readonly roots: readonly string[]) {
    const paths = this.list();
    this.listed = paths.join('\n');
    for (const path of [...roots, ...paths]) this.texts.set(path, textAt(path));
  }

  readonly read: FileHost['read'] = (path) => {
    if (!this.texts.has(path)) this.texts.set(path, textAt(path));
    return DISK.read(path);
  };

  hasChanged(): boolean {
    return (
      this.list().join('\n') !== this.listed || [...this.texts].some(([path, text]) => textAt(path) !== text)
    );
  }

  /** Where a change would show: beside each file, and beside what it links to. */
  folders(): Set<string> {
    const paths = [...this.texts.keys()].flatMap((path) => [resolve(path), resolve(DISK.identify(path))]);
    return new Set([...this.searched, ...paths.map(dirname)].map(nearestExisting));
  }

  private list(): string[] {
    this.searched.clear();
    return this.roots.flatMap((root) => {
      const folders = new Set<string>();
      const paths = attempt(() => sourcePaths(root, folders)) ?? [];
      for (const folder of folders) this.searched.add(folder);
      return paths;
    });
  }
}

/** It ends only by being interrupted, or if the first check cannot read what it was given. */
export async function watchCommand(request: CheckRequest): Promise<never> {
  if (request.paths.includes('-')) throw new UsageError('cannot watch standard input');
  for (let isFirst = true; ; isFirst = false) {
    const observer = new Observer(request.paths);
    if (!isFirst) clearScreen();
    try {
      writeError(`${summary(checkPaths(request, observer))} Watching for changes.\n`);
    } catch (error) {
      if (isFirst || !(error instanceof UsageError)) throw error;
      complain(error.message);
    }
    while (!(await hasChangedSoon(observer)));
  }
}

/** Waits for the next burst of events. The folders are chosen anew each time, since they too come and go. */
async function hasChangedSoon(observer: Observer): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  let wake = (): void => {};
  const woken = new Promise<void>((resolve) => (wake = resolve));
  const wakeIn = (delay: number): void => void (timer ??= setTimeout(wake, delay));
  const watchers = Array.from(observer.folders(), (folder) =>
    attempt(() => watch(folder, () => wakeIn(QUIET_MS)).on('error', () => wakeIn(QUIET_MS))),
  );
  if (watchers.includes(undefined)) wakeIn(POLL_MS);
  // Something may have changed before the watchers were in place.
  if (observer.hasChanged()) wakeIn(QUIET_MS);
  await woken;
  for (const watcher of watchers) watcher?.close();
  return observer.hasChanged();
}

function summary({ diagnostics }: Report): string {
  const amounts = (['error', 'warning'] as const).flatMap((kind) => {
    const amount = diagnostics.filter(({ severity }) => severity === kind).length;
    return amount === 0 ? [] : count(amount, kind);
  });
  return `${amounts.length === 0 ? 'No errors' : listing(amounts)}.`;
}

function textAt(path: string): string | undefined {
  return attempt(() => DISK.read(path))?.text;
}

function nearestExisting(folder: string): string {
  return existsSync(folder) || folder === dirname(folder) ? folder : nearestExisting(dirname(folder));
}
