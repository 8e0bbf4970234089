/** The thread that carries out a request. */
import { join } from 'node:path';
import { parentPort } from 'node:worker_threads';
import { loadCommands } from './code-cache.js';
import type * as Dump from './commands/dump.js';
import type * as Fmt from './commands/fmt.js';
import type { DumpRequest, FmtRequest, Request } from './request.js';

// For `eval/hosts/node-foreign.ts`.
Object.assign(globalThis, { timberImport: (url: string) => import(url) });

parentPort?.once('message', (request: Request | DumpRequest | FmtRequest) => {
  if (request.command === 'dump') loadBundle<typeof Dump>('dump.cjs').serve(request);
  else if (request.command === 'fmt') loadBundle<typeof Fmt>('fmt.cjs').serve(request);
  else loadCommands(__dirname).serve(request);
});

function loadBundle<Exports>(name: string): Exports {
  return module.require(join(__dirname, name));
}
