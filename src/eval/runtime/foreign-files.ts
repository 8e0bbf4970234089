/** What a program gets from its `.extern.mjs` files, and how the code in them reaches its scheduler. */
import { Stop, type Site } from './fault.js';
import type { ForeignFiles } from './host.js';
import { scheduler } from './scheduler.js';
import { foreign } from './state.js';
import type { Value } from './values.js';

export function supplyForeignFiles(files: ForeignFiles | undefined): void {
  foreign.files = files;
}

/** What the foreign file of `module` exports as `name`. If there is nothing, this throws a `Stop`. */
export function foreignExport(module: string, name: string, site: Site): unknown {
  const file = foreign.files?.get(module);
  if (!file) throw new Stop({ kind: 'missing-extern', site, name });
  if (!(name in file.exports)) throw new Stop({ kind: 'missing-export', site, name, file });
  return file.exports[name];
}

/** Gives JavaScript a way to send messages to the program that is running now. An action is computed on delivery. */
export function foreignSender(): (action: () => Value) => void {
  const running = scheduler();
  return (action) => running.post(() => running.perform(action()));
}
